import { IllegalStateException } from '../lang/IllegalStateException';
import { declareClass } from '../lang/support/classes/classInfo';

/** A buffer was reset while it had no mark. */
export class InvalidMarkException extends IllegalStateException {
  declare private readonly isInvalidMarkException: never;

  static {
    declareClass(this, 'java.nio.InvalidMarkException');
  }
}
