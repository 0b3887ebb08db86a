import { LinkageError } from './LinkageError';
import { declareClass } from './support/classes/classInfo';

/** A native method has no implementation. */
export class UnsatisfiedLinkError extends LinkageError {
  declare private readonly isUnsatisfiedLinkError: never;

  static {
    declareClass(this, 'java.lang.UnsatisfiedLinkError');
  }
}
