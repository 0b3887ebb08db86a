import { IncompatibleClassChangeError } from './IncompatibleClassChangeError';
import { declareClass } from './support/classes/classInfo';

/** Code calls a method that its class lacks. */
export class NoSuchMethodError extends IncompatibleClassChangeError {
  declare private readonly isNoSuchMethodError: never;

  static {
    declareClass(this, 'java.lang.NoSuchMethodError');
  }
}
