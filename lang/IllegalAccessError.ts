import { IncompatibleClassChangeError } from './IncompatibleClassChangeError';
import { declareClass } from './support/classes/classInfo';

/** Code uses a member that it may not. */
export class IllegalAccessError extends IncompatibleClassChangeError {
  declare private readonly isIllegalAccessError: never;

  static {
    declareClass(this, 'java.lang.IllegalAccessError');
  }
}
