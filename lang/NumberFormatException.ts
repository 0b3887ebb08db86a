import { IllegalArgumentException } from './IllegalArgumentException';
import { declareClass } from './support/classes/classInfo';

/** Text is not a number of the kind asked for. */
export class NumberFormatException extends IllegalArgumentException {
  declare private readonly isNumberFormatException: never;

  static {
    declareClass(this, 'java.lang.NumberFormatException');
  }
}
