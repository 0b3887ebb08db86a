import { IllegalStateException } from '../../lang/IllegalStateException';
import { declareClass } from '../../lang/support/classes/classInfo';

/** A task was cancelled before it had a result. */
export class CancellationException extends IllegalStateException {
  declare private readonly isCancellationException: never;

  static {
    declareClass(this, 'java.util.concurrent.CancellationException');
  }
}
