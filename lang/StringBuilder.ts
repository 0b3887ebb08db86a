import type { Comparable } from './Comparable';
import { COMPARABLE, declareClass, SERIALIZABLE } from './support/classes/classInfo';
import { AbstractStringBuilder } from './support/text/AbstractStringBuilder';

const NAME = 'java.lang.StringBuilder';

/**
 * Text that can change. Its length is bounded by the limit that `setMaxBitLength` sets, at one unit for each bit.
 *
 * `append` and `insert` take any value as `String.valueOf` does, so a safe integer is a `long`.
 *
 * @example
 * new StringBuilder().append(5).append(' ').append$double(5).toString(); // '5 5.0'
 */
export class StringBuilder extends AbstractStringBuilder implements Comparable<StringBuilder> {
  static {
    declareClass(this, NAME, COMPARABLE, SERIALIZABLE);
  }

  /** The difference between the first units that differ, or else between the lengths. */
  compareTo(other: StringBuilder): number {
    return this.compareWith(other, NAME);
  }
}
