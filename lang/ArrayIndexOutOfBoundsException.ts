import { IndexOutOfBoundsException } from './IndexOutOfBoundsException';
import { intArg } from './support/arguments/arguments';
import { declareClass } from './support/classes/classInfo';
import { indexMessage } from './support/arguments/indexMessage';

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
