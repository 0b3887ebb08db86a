import { ReflectiveOperationException } from './ReflectiveOperationException';
import { declareClass } from './support/classes/classInfo';

/** Reflection may not reach the member. */
export class IllegalAccessException extends ReflectiveOperationException {
  declare private readonly isIllegalAccessException: never;

  static {
    declareClass(this, 'java.lang.IllegalAccessException');
  }
}
