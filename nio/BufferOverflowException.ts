import { RuntimeException } from '../lang/RuntimeException';
import { declareClass } from '../lang/support/classes/classInfo';

/** A buffer has no room left for what is put in it. */
export class BufferOverflowException extends RuntimeException {
  declare private readonly isBufferOverflowException: never;

  static {
    declareClass(this, 'java.nio.BufferOverflowException');
  }
}
