import { RuntimeException } from './RuntimeException';
import { declareClass } from './support/classes/classInfo';

/** The object does not offer this operation. */
export class UnsupportedOperationException extends RuntimeException {
  declare private readonly isUnsupportedOperationException: never;

  static {
    declareClass(this, 'java.lang.UnsupportedOperationException');
  }
}
