import { ReflectiveOperationException } from './ReflectiveOperationException';
import { declareClass } from './support/classes/classInfo';

/** The class has no such method or constructor. */
export class NoSuchMethodException extends ReflectiveOperationException {
  declare private readonly isNoSuchMethodException: never;

  static {
    declareClass(this, 'java.lang.NoSuchMethodException');
  }
}
