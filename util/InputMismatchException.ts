import { declareClass } from '../lang/support/classes/classInfo';
import { NoSuchElementException } from './NoSuchElementException';

/** A token is not of the kind that was asked for. */
export class InputMismatchException extends NoSuchElementException {
  declare private readonly isInputMismatchException: never;

  static {
    declareClass(this, 'java.util.InputMismatchException');
  }
}
