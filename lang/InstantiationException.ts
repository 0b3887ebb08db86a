import { ReflectiveOperationException } from './ReflectiveOperationException';
import { declareClass } from './support/classes/classInfo';

/** The class is abstract, or has no suitable constructor. */
export class InstantiationException extends ReflectiveOperationException {
  declare private readonly isInstantiationException: never;

  static {
    declareClass(this, 'java.lang.InstantiationException');
  }
}
