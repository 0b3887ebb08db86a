import { IncompatibleClassChangeError } from './IncompatibleClassChangeError';
import { declareClass } from './support/classes/classInfo';

/** An abstract method was called that the subclass does not implement. */
export class AbstractMethodError extends IncompatibleClassChangeError {
  declare private readonly isAbstractMethodError: never;

  static {
    declareClass(this, 'java.lang.AbstractMethodError');
  }
}
