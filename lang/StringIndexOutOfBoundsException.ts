import { IndexOutOfBoundsException } from './IndexOutOfBoundsException';
import { intArg } from './support/arguments/arguments';
import { declareClass } from './support/classes/classInfo';
import { indexMessage } from './support/arguments/indexMessage';

/** An index or a range lies outside its string. */
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  declare private readonly isStringIndexOutOfBoundsException: never;

  static {
    declareClass(this, 'java.lang.StringIndexOutOfBoundsException');
  }

  constructor(messageOrIndex?: string | number | null) {
    super(indexMessage('String index', messageOrIndex, intArg, `new ${new.target.name}`));
  }
}
