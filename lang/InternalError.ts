import { VirtualMachineError } from './VirtualMachineError';
import { declareClass } from './support/classes/classInfo';

/** Something happened that the code holds to be impossible. */
export class InternalError extends VirtualMachineError {
  declare private readonly isInternalError: never;

  static {
    declareClass(this, 'java.lang.InternalError');
  }
}
