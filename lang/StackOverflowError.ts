import { VirtualMachineError } from './VirtualMachineError';
import { declareClass } from './support/classes/classInfo';

/** Calls nest deeper than the stack allows. */
export class StackOverflowError extends VirtualMachineError {
  declare private readonly isStackOverflowError: never;

  static {
    declareClass(this, 'java.lang.StackOverflowError');
  }
}
