import { RuntimeException } from '../lang/RuntimeException';
import { declareClass } from '../lang/support/classes/classInfo';

/** The value asked for is not there. */
export class NoSuchElementException extends RuntimeException {
  declare private readonly isNoSuchElementException: never;

  static {
    declareClass(this, 'java.util.NoSuchElementException');
  }
}
