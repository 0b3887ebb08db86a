import { RuntimeException } from './RuntimeException';
import { declareClass } from './support/classes/classInfo';

/** A lock was used by code that does not hold it. */
export class IllegalMonitorStateException extends RuntimeException {
  declare private readonly isIllegalMonitorStateException: never;

  static {
    declareClass(this, 'java.lang.IllegalMonitorStateException');
  }
}
