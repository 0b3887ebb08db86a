import { RuntimeException } from '../../lang/RuntimeException';
import { declareClass } from '../../lang/support/classes/classInfo';

/** A task threw, where no checked exception may be passed on. */
export class CompletionException extends RuntimeException {
  declare private readonly isCompletionException: never;

  static {
    declareClass(this, 'java.util.concurrent.CompletionException');
  }
}
