import { COMPARABLE } from './support/classes/classInfo';
import { declareFunctional, JavaInterface } from './support/classes/interfaces';

/** Has a natural order. `value instanceof Comparable` works as in Java, for primitives too. */
export abstract class Comparable<T> extends JavaInterface {
  static {
    declareFunctional(this, COMPARABLE, 'compareTo');
  }

  /** Negative, zero or positive as this is less than, equal to or greater than `other`. */
  abstract compareTo(other: T): number;
}
