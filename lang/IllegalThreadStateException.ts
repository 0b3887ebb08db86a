import { IllegalArgumentException } from './IllegalArgumentException';
import { declareClass } from './support/classes/classInfo';

/** A thread is in no state for this call. */
export class IllegalThreadStateException extends IllegalArgumentException {
  declare private readonly isIllegalThreadStateException: never;

  static {
    declareClass(this, 'java.lang.IllegalThreadStateException');
  }
}
