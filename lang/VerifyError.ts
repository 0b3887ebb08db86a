import { LinkageError } from './LinkageError';
import { declareClass } from './support/classes/classInfo';

/** A class contradicts itself. */
export class VerifyError extends LinkageError {
  declare private readonly isVerifyError: never;

  static {
    declareClass(this, 'java.lang.VerifyError');
  }
}
