import { RuntimeException } from '../lang/RuntimeException';
import { declareClass } from '../lang/support/classes/classInfo';

/** A buffer has less left than was asked for. */
export class BufferUnderflowException extends RuntimeException {
  declare private readonly isBufferUnderflowException: never;

  static {
    declareClass(this, 'java.nio.BufferUnderflowException');
  }
}
