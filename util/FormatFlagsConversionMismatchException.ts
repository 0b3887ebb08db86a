import { flagsMismatch } from '../internal/messages/format';
import { charArg, stringArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { IllegalFormatException } from './IllegalFormatException';

/** A flag does not go with its conversion. */
export class FormatFlagsConversionMismatchException extends IllegalFormatException {
  static {
    declareClass(this, 'java.util.FormatFlagsConversionMismatchException');
  }

  private readonly flags: string;
  private readonly conversion: string;

  constructor(flags: string, conversion: string) {
    super(
      flagsMismatch(
        stringArg(flags, 'new FormatFlagsConversionMismatchException'),
        charArg(conversion, 'new FormatFlagsConversionMismatchException'),
      ),
    );
    this.flags = flags;
    this.conversion = charArg(conversion, 'new FormatFlagsConversionMismatchException');
  }

  getFlags(): string {
    return this.flags;
  }

  getConversion(): string {
    return this.conversion;
  }
}
