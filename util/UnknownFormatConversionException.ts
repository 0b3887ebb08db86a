import { unknownConversion } from '../internal/messages/format';
import { stringArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { IllegalFormatException } from './IllegalFormatException';

/** A format specifier is malformed, or names no conversion. */
export class UnknownFormatConversionException extends IllegalFormatException {
  static {
    declareClass(this, 'java.util.UnknownFormatConversionException');
  }

  private readonly conversion: string;

  constructor(conversion: string) {
    super(unknownConversion(stringArg(conversion, 'new UnknownFormatConversionException')));
    this.conversion = conversion;
  }

  getConversion(): string {
    return this.conversion;
  }
}
