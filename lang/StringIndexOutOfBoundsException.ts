import { indexOutOfRange, isIndex } from '../internal/messages/arguments';
import { IndexOutOfBoundsException } from './IndexOutOfBoundsException';
import { declareClass } from './support/classInfo';

/** An index or a range lies outside its string. */
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  declare private readonly isStringIndexOutOfBoundsException: never;

  static {
    declareClass(this, 'java.lang.StringIndexOutOfBoundsException');
  }

  constructor(messageOrIndex?: string | number | bigint | null) {
    super(isIndex(messageOrIndex) ? indexOutOfRange('String index', messageOrIndex) : messageOrIndex);
  }
}
