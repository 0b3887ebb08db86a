import { ReflectiveOperationException } from '../ReflectiveOperationException';
import { declareClass } from '../support/classes/classInfo';
import type { Throwable } from '../Throwable';

/** Wraps what a constructor threw when reflection called it. */
export class InvocationTargetException extends ReflectiveOperationException {
  declare private readonly isInvocationTargetException: never;

  static {
    declareClass(this, 'java.lang.reflect.InvocationTargetException');
  }

  constructor(target: Error | null, message: string | null = null) {
    super(message, target);
  }

  getTargetException(): Throwable | null {
    return this.getCause();
  }
}
