import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';
import { equalsOf } from '../../lang/support/classes/values';

/** A test of a value. */
export abstract class Predicate<T> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.Predicate', 'test');
  }

  abstract test(value: T): boolean;

  static isEqual<T>(target: unknown): Predicate<T> {
    return lambda(Predicate, (value: T) => equalsOf(target, value));
  }

  static not<T>(target: Functional<Predicate<T>, 'test'>): Predicate<T> {
    const test = callbackArg(target, 'test', 'Predicate.not');
    return target instanceof Predicate ? target.negate() : lambda(Predicate, (value: T) => !test(value));
  }

  and(other: Functional<Predicate<T>, 'test'>): Predicate<T> {
    const second = callbackArg(other, 'test', 'Predicate.and');
    return lambda(Predicate, (value: T) => this.test(value) && second(value));
  }

  or(other: Functional<Predicate<T>, 'test'>): Predicate<T> {
    const second = callbackArg(other, 'test', 'Predicate.or');
    return lambda(Predicate, (value: T) => this.test(value) || second(value));
  }

  negate(): Predicate<T> {
    return lambda(Predicate, (value: T) => !this.test(value));
  }
}
