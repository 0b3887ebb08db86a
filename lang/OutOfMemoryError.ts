import { VirtualMachineError } from './VirtualMachineError';
import { declareClass } from './support/classes/classInfo';

/** A result, such as a very long string, is too large to hold. */
export class OutOfMemoryError extends VirtualMachineError {
  declare private readonly isOutOfMemoryError: never;

  static {
    declareClass(this, 'java.lang.OutOfMemoryError');
  }
}
