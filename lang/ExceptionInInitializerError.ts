import { LinkageError } from './LinkageError';
import { declareClass } from './support/classes/classInfo';
import type { Throwable } from './Throwable';

/** A class's static initializer threw an exception, which is the cause. */
export class ExceptionInInitializerError extends LinkageError {
  declare private readonly isExceptionInInitializerError: never;

  static {
    declareClass(this, 'java.lang.ExceptionInInitializerError');
  }

  constructor(messageOrCause: string | Error | null = null) {
    const isMessage = typeof messageOrCause === 'string';
    super(isMessage ? messageOrCause : null, isMessage ? null : messageOrCause);
  }

  getException(): Throwable | null {
    return this.getCause();
  }
}
