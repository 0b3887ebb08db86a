import { badFlags } from '../internal/messages/format';
import { stringArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { IllegalFormatException } from './IllegalFormatException';

/** A format specifier has the same flag twice. */
export class DuplicateFormatFlagsException extends IllegalFormatException {
  static {
    declareClass(this, 'java.util.DuplicateFormatFlagsException');
  }

  private readonly flags: string;

  constructor(flags: string) {
    super(badFlags(stringArg(flags, 'new DuplicateFormatFlagsException')));
    this.flags = flags;
  }

  getFlags(): string {
    return this.flags;
  }
}
