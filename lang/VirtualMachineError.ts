import { Error as JavaError } from './Error';
import { declareClass } from './support/classes/classInfo';

/** The platform ran out of something it needs. */
export class VirtualMachineError extends JavaError {
  declare private readonly isVirtualMachineError: never;

  static {
    declareClass(this, 'java.lang.VirtualMachineError');
  }
}
