import {
  callbackArg,
  declareFunctional,
  JavaInterface,
  lambda,
  type Functional,
} from '../../lang/support/classes/interfaces';
import type { Comparator } from '../Comparator';
import { BiFunction } from './BiFunction';

export interface BinaryOperator<T> extends BiFunction<T, T, T> {}

/** Combines two values into one of their type. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export abstract class BinaryOperator<T> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.BinaryOperator', 'apply', () => [BiFunction]);
  }

  /** The lesser, or the first of two equal ones. */
  static minBy<T>(comparator: Functional<Comparator<T>, 'compare'>): BinaryOperator<T> {
    const compare = callbackArg(comparator, 'compare', 'BinaryOperator.minBy');
    return lambda(BinaryOperator, (a: T, b: T) => (compare(a, b) <= 0 ? a : b));
  }

  /** The greater, or the first of two equal ones. */
  static maxBy<T>(comparator: Functional<Comparator<T>, 'compare'>): BinaryOperator<T> {
    const compare = callbackArg(comparator, 'compare', 'BinaryOperator.maxBy');
    return lambda(BinaryOperator, (a: T, b: T) => (compare(a, b) >= 0 ? a : b));
  }
}
