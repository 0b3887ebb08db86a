import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';

/** A test of a `double`. */
export abstract class DoublePredicate extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.DoublePredicate', 'test');
  }

  abstract test(value: number): boolean;

  and(other: Functional<DoublePredicate, 'test'>): DoublePredicate {
    const second = callbackArg(other, 'test', 'DoublePredicate.and');
    return lambda(DoublePredicate, (value: number) => this.test(value) && second(value));
  }

  or(other: Functional<DoublePredicate, 'test'>): DoublePredicate {
    const second = callbackArg(other, 'test', 'DoublePredicate.or');
    return lambda(DoublePredicate, (value: number) => this.test(value) || second(value));
  }

  negate(): DoublePredicate {
    return lambda(DoublePredicate, (value: number) => !this.test(value));
  }
}
