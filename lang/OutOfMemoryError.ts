import { VirtualMachineError } from './VirtualMachineError';
import { declareClass } from './support/classInfo';

/** A result, such as a very long string, is too large to hold. */
export class OutOfMemoryError extends VirtualMachineError {
  declare private readonly isOutOfMemoryError: never;

  static {
    declareClass(this, 'java.lang.OutOfMemoryError');
  }
}
