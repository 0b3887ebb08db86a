import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { declareClass } from '../lang/support/classes/classInfo';

/** The parent of what `String.format` throws for a bad format, or for arguments that do not suit it. */
export class IllegalFormatException extends IllegalArgumentException {
  declare private readonly isIllegalFormatException: never;

  static {
    declareClass(this, 'java.util.IllegalFormatException');
  }

  protected constructor(message: string) {
    super(message);
  }
}
