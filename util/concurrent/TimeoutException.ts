import { Exception } from '../../lang/Exception';
import { declareClass } from '../../lang/support/classes/classInfo';

/** A wait ran out of time. */
export class TimeoutException extends Exception {
  declare private readonly isTimeoutException: never;

  static {
    declareClass(this, 'java.util.concurrent.TimeoutException');
  }
}
