import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';

let identity: unknown;

/** Turns a `double` into another. */
export abstract class DoubleUnaryOperator extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.DoubleUnaryOperator', 'applyAsDouble');
  }

  abstract applyAsDouble(value: number): number;

  static identity(): DoubleUnaryOperator {
    return (identity ??= lambda(DoubleUnaryOperator, (value: unknown) => value)) as DoubleUnaryOperator;
  }

  compose(before: Functional<DoubleUnaryOperator, 'applyAsDouble'>): DoubleUnaryOperator {
    const first = callbackArg(before, 'applyAsDouble', 'DoubleUnaryOperator.compose');
    return lambda(DoubleUnaryOperator, (value: number) => this.applyAsDouble(first(value)));
  }

  andThen(after: Functional<DoubleUnaryOperator, 'applyAsDouble'>): DoubleUnaryOperator {
    const second = callbackArg(after, 'applyAsDouble', 'DoubleUnaryOperator.andThen');
    return lambda(DoubleUnaryOperator, (value: number) => second(this.applyAsDouble(value)));
  }
}
