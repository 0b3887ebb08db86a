import { ReflectiveOperationException } from './ReflectiveOperationException';
import { declareClass } from './support/classes/classInfo';
import type { Throwable } from './Throwable';

/** No class has the name that was asked for. */
export class ClassNotFoundException extends ReflectiveOperationException {
  declare private readonly isClassNotFoundException: never;

  static {
    declareClass(this, 'java.lang.ClassNotFoundException');
  }

  constructor(message: string | null = null, cause: Error | null = null) {
    super(message, cause);
  }

  getException(): Throwable | null {
    return this.getCause();
  }
}
