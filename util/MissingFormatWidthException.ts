import { stringArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { IllegalFormatException } from './IllegalFormatException';

/** A format specifier has a flag that needs a width, and no width. */
export class MissingFormatWidthException extends IllegalFormatException {
  static {
    declareClass(this, 'java.util.MissingFormatWidthException');
  }

  private readonly specifier: string;

  constructor(specifier: string) {
    super(stringArg(specifier, 'new MissingFormatWidthException'));
    this.specifier = specifier;
  }

  getFormatSpecifier(): string {
    return this.specifier;
  }
}
