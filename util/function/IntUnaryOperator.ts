import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';

let identity: unknown;

/** Turns an `int` into another. */
export abstract class IntUnaryOperator extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.IntUnaryOperator', 'applyAsInt');
  }

  abstract applyAsInt(value: number): number;

  static identity(): IntUnaryOperator {
    return (identity ??= lambda(IntUnaryOperator, (value: unknown) => value)) as IntUnaryOperator;
  }

  compose(before: Functional<IntUnaryOperator, 'applyAsInt'>): IntUnaryOperator {
    const first = callbackArg(before, 'applyAsInt', 'IntUnaryOperator.compose');
    return lambda(IntUnaryOperator, (value: number) => this.applyAsInt(first(value)));
  }

  andThen(after: Functional<IntUnaryOperator, 'applyAsInt'>): IntUnaryOperator {
    const second = callbackArg(after, 'applyAsInt', 'IntUnaryOperator.andThen');
    return lambda(IntUnaryOperator, (value: number) => second(this.applyAsInt(value)));
  }
}
