import { RuntimeException } from './RuntimeException';
import { declareClass } from './support/classes/classInfo';

/** An array was asked to have a negative length. */
export class NegativeArraySizeException extends RuntimeException {
  declare private readonly isNegativeArraySizeException: never;

  static {
    declareClass(this, 'java.lang.NegativeArraySizeException');
  }
}
