import type { long } from '../../internal/types';
import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';

/** A test of a `long`. */
export abstract class LongPredicate extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.LongPredicate', 'test');
  }

  abstract test(value: long): boolean;

  and(other: Functional<LongPredicate, 'test'>): LongPredicate {
    const second = callbackArg(other, 'test', 'LongPredicate.and');
    return lambda(LongPredicate, (value: long) => this.test(value) && second(value));
  }

  or(other: Functional<LongPredicate, 'test'>): LongPredicate {
    const second = callbackArg(other, 'test', 'LongPredicate.or');
    return lambda(LongPredicate, (value: long) => this.test(value) || second(value));
  }

  negate(): LongPredicate {
    return lambda(LongPredicate, (value: long) => !this.test(value));
  }
}
