import { declareClass } from '../lang/support/classes/classInfo';
import { UnsupportedOperationException } from '../lang/UnsupportedOperationException';

/** A read-only buffer was asked to change. */
export class ReadOnlyBufferException extends UnsupportedOperationException {
  declare private readonly isReadOnlyBufferException: never;

  static {
    declareClass(this, 'java.nio.ReadOnlyBufferException');
  }
}
