import { missingArgument } from '../internal/messages/format';
import { stringArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { IllegalFormatException } from './IllegalFormatException';

/** A format specifier has no argument. */
export class MissingFormatArgumentException extends IllegalFormatException {
  static {
    declareClass(this, 'java.util.MissingFormatArgumentException');
  }

  private readonly specifier: string;

  constructor(specifier: string) {
    super(missingArgument(stringArg(specifier, 'new MissingFormatArgumentException')));
    this.specifier = specifier;
  }

  getFormatSpecifier(): string {
    return this.specifier;
  }
}
