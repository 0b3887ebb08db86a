import type { long } from '../../internal/types';
import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';

let identity: unknown;

/** Turns a `long` into another. */
export abstract class LongUnaryOperator extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.LongUnaryOperator', 'applyAsLong');
  }

  abstract applyAsLong(value: long): long;

  static identity(): LongUnaryOperator {
    return (identity ??= lambda(LongUnaryOperator, (value: unknown) => value)) as LongUnaryOperator;
  }

  compose(before: Functional<LongUnaryOperator, 'applyAsLong'>): LongUnaryOperator {
    const first = callbackArg(before, 'applyAsLong', 'LongUnaryOperator.compose');
    return lambda(LongUnaryOperator, (value: long) => this.applyAsLong(first(value)));
  }

  andThen(after: Functional<LongUnaryOperator, 'applyAsLong'>): LongUnaryOperator {
    const second = callbackArg(after, 'applyAsLong', 'LongUnaryOperator.andThen');
    return lambda(LongUnaryOperator, (value: long) => second(this.applyAsLong(value)));
  }
}
