import { LinkageError } from './LinkageError';
import { declareClass } from './support/classes/classInfo';

/** A class is missing, or its initialization failed earlier. */
export class NoClassDefFoundError extends LinkageError {
  declare private readonly isNoClassDefFoundError: never;

  static {
    declareClass(this, 'java.lang.NoClassDefFoundError');
  }
}
