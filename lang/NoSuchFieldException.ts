import { ReflectiveOperationException } from './ReflectiveOperationException';
import { declareClass } from './support/classes/classInfo';

/** A class has no field of the name that was asked for. */
export class NoSuchFieldException extends ReflectiveOperationException {
  declare private readonly isNoSuchFieldException: never;

  static {
    declareClass(this, 'java.lang.NoSuchFieldException');
  }
}
