import { badCodePoint } from '../internal/messages/format';
import { intArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { IllegalFormatException } from './IllegalFormatException';

/** The argument of `%c` is no code point. */
export class IllegalFormatCodePointException extends IllegalFormatException {
  static {
    declareClass(this, 'java.util.IllegalFormatCodePointException');
  }

  private readonly codePoint: number;

  constructor(codePoint: number) {
    super(badCodePoint(intArg(codePoint, 'new IllegalFormatCodePointException')));
    this.codePoint = intArg(codePoint, 'new IllegalFormatCodePointException');
  }

  getCodePoint(): number {
    return this.codePoint;
  }
}
