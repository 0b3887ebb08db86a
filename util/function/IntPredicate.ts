import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';

/** A test of an `int`. */
export abstract class IntPredicate extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.IntPredicate', 'test');
  }

  abstract test(value: number): boolean;

  and(other: Functional<IntPredicate, 'test'>): IntPredicate {
    const second = callbackArg(other, 'test', 'IntPredicate.and');
    return lambda(IntPredicate, (value: number) => this.test(value) && second(value));
  }

  or(other: Functional<IntPredicate, 'test'>): IntPredicate {
    const second = callbackArg(other, 'test', 'IntPredicate.or');
    return lambda(IntPredicate, (value: number) => this.test(value) || second(value));
  }

  negate(): IntPredicate {
    return lambda(IntPredicate, (value: number) => !this.test(value));
  }
}
