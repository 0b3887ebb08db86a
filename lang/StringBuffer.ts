import type { Comparable } from './Comparable';
import { COMPARABLE, declareClass, SERIALIZABLE } from './support/classes/classInfo';
import { AbstractStringBuilder } from './support/text/AbstractStringBuilder';

const NAME = 'java.lang.StringBuffer';

/** The same as StringBuilder, since there is one thread. */
export class StringBuffer extends AbstractStringBuilder implements Comparable<StringBuffer> {
  static {
    declareClass(this, NAME, COMPARABLE, SERIALIZABLE);
  }

  /** The difference between the first units that differ, or else between the lengths. */
  compareTo(other: StringBuffer): number {
    return this.compareWith(other, NAME);
  }
}
