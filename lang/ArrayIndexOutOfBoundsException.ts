import { IndexOutOfBoundsException } from './IndexOutOfBoundsException';
import { intArg } from './support/arguments';
import { declareClass } from './support/classInfo';
import { indexMessage } from './support/indexMessage';

/** An index or a range lies outside its array. */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  declare private readonly isArrayIndexOutOfBoundsException: never;

  static {
    declareClass(this, 'java.lang.ArrayIndexOutOfBoundsException');
  }

  constructor(messageOrIndex?: string | number | null) {
    super(indexMessage('Array index', messageOrIndex, intArg, `new ${new.target.name}`));
  }
}
