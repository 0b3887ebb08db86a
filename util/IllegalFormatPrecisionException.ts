import { intArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { IllegalFormatException } from './IllegalFormatException';

/** A precision is too large, or its conversion takes none. */
export class IllegalFormatPrecisionException extends IllegalFormatException {
  static {
    declareClass(this, 'java.util.IllegalFormatPrecisionException');
  }

  private readonly precision: number;

  constructor(precision: number) {
    super(`${intArg(precision, 'new IllegalFormatPrecisionException')}`);
    this.precision = intArg(precision, 'new IllegalFormatPrecisionException');
  }

  getPrecision(): number {
    return this.precision;
  }
}
