import { RuntimeException } from './RuntimeException';
import { declareClass } from './support/classes/classInfo';

/** A value is not of the class that was needed. */
export class ClassCastException extends RuntimeException {
  declare private readonly isClassCastException: never;

  static {
    declareClass(this, 'java.lang.ClassCastException');
  }
}
