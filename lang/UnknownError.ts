import { declareClass } from './support/classes/classInfo';
import { VirtualMachineError } from './VirtualMachineError';

/** The platform failed for a reason that it cannot name. */
export class UnknownError extends VirtualMachineError {
  declare private readonly isUnknownError: never;

  static {
    declareClass(this, 'java.lang.UnknownError');
  }
}
