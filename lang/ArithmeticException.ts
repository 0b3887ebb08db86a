import { RuntimeException } from './RuntimeException';
import { declareClass } from './support/classes/classInfo';

/** Arithmetic has no answer: a zero divisor, an overflow, or rounding that was ruled out. */
export class ArithmeticException extends RuntimeException {
  declare private readonly isArithmeticException: never;

  static {
    declareClass(this, 'java.lang.ArithmeticException');
  }
}
