import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';

/** A test of two values. */
export abstract class BiPredicate<T, U> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.BiPredicate', 'test');
  }

  abstract test(first: T, second: U): boolean;

  and(other: Functional<BiPredicate<T, U>, 'test'>): BiPredicate<T, U> {
    const second = callbackArg(other, 'test', 'BiPredicate.and');
    return lambda(BiPredicate, (t: T, u: U) => this.test(t, u) && second(t, u));
  }

  or(other: Functional<BiPredicate<T, U>, 'test'>): BiPredicate<T, U> {
    const second = callbackArg(other, 'test', 'BiPredicate.or');
    return lambda(BiPredicate, (t: T, u: U) => this.test(t, u) || second(t, u));
  }

  negate(): BiPredicate<T, U> {
    return lambda(BiPredicate, (t: T, u: U) => !this.test(t, u));
  }
}
