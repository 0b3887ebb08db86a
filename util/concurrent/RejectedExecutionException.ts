import { RuntimeException } from '../../lang/RuntimeException';
import { declareClass } from '../../lang/support/classes/classInfo';

/** A task was not accepted. */
export class RejectedExecutionException extends RuntimeException {
  declare private readonly isRejectedExecutionException: never;

  static {
    declareClass(this, 'java.util.concurrent.RejectedExecutionException');
  }
}
