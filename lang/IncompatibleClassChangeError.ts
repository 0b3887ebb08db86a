import { LinkageError } from './LinkageError';
import { declareClass } from './support/classes/classInfo';

/** A class is not as the code that uses it expects. */
export class IncompatibleClassChangeError extends LinkageError {
  declare private readonly isIncompatibleClassChangeError: never;

  static {
    declareClass(this, 'java.lang.IncompatibleClassChangeError');
  }
}
