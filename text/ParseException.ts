import { Exception } from '../lang/Exception';
import { intArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';

/** A format could not read a text. */
export class ParseException extends Exception {
  static {
    declareClass(this, 'java.text.ParseException');
  }

  private readonly errorOffset: number;

  constructor(message: string | null, errorOffset: number) {
    super(message);
    this.errorOffset = intArg(errorOffset, 'new ParseException');
  }

  getErrorOffset(): number {
    return this.errorOffset;
  }
}
