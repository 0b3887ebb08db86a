import { indexOutOfRange, isIndex } from '../internal/messages/arguments';
import { IndexOutOfBoundsException } from './IndexOutOfBoundsException';
import { declareClass } from './support/classInfo';

/** An index or a range lies outside its array. */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  declare private readonly isArrayIndexOutOfBoundsException: never;

  static {
    declareClass(this, 'java.lang.ArrayIndexOutOfBoundsException');
  }

  constructor(messageOrIndex?: string | number | bigint | null) {
    super(isIndex(messageOrIndex) ? indexOutOfRange('Array index', messageOrIndex) : messageOrIndex);
  }
}
