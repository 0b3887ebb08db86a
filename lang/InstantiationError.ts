import { IncompatibleClassChangeError } from './IncompatibleClassChangeError';
import { declareClass } from './support/classes/classInfo';

/** Code constructs a class that is not meant to have instances. */
export class InstantiationError extends IncompatibleClassChangeError {
  declare private readonly isInstantiationError: never;

  static {
    declareClass(this, 'java.lang.InstantiationError');
  }
}
