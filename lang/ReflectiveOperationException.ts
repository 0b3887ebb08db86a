import { Exception } from './Exception';
import { declareClass } from './support/classes/classInfo';

/** The parent of the failures of reflection. */
export class ReflectiveOperationException extends Exception {
  declare private readonly isReflectiveOperationException: never;

  static {
    declareClass(this, 'java.lang.ReflectiveOperationException');
  }
}
