import { unknownFlags } from '../internal/messages/format';
import { stringArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { IllegalFormatException } from './IllegalFormatException';

/** A format specifier has an unknown flag. `String.format` reports that as an unknown conversion. */
export class UnknownFormatFlagsException extends IllegalFormatException {
  static {
    declareClass(this, 'java.util.UnknownFormatFlagsException');
  }

  private readonly flags: string;

  constructor(flags: string) {
    super(unknownFlags(stringArg(flags, 'new UnknownFormatFlagsException')));
    this.flags = flags;
  }

  getFlags(): string {
    return this.flags;
  }
}
