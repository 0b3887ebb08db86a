import { badFlags } from '../internal/messages/format';
import { stringArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { IllegalFormatException } from './IllegalFormatException';

/** A format specifier has flags that do not go together. */
export class IllegalFormatFlagsException extends IllegalFormatException {
  static {
    declareClass(this, 'java.util.IllegalFormatFlagsException');
  }

  private readonly flags: string;

  constructor(flags: string) {
    super(badFlags(stringArg(flags, 'new IllegalFormatFlagsException')));
    this.flags = flags;
  }

  getFlags(): string {
    return this.flags;
  }
}
