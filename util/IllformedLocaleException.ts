import { atIndex } from '../internal/messages/locale';
import { RuntimeException } from '../lang/RuntimeException';
import { intArg, nullableStringArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';

/** A language tag, or a part of a locale, does not follow BCP 47. */
export class IllformedLocaleException extends RuntimeException {
  static {
    declareClass(this, 'java.util.IllformedLocaleException');
  }

  private readonly errorIndex: number;

  constructor(message: string | null = null, errorIndex = -1) {
    const index = intArg(errorIndex, 'new IllformedLocaleException');
    const text = nullableStringArg(message, 'new IllformedLocaleException');
    super(arguments.length > 1 ? atIndex(text, index) : text);
    this.errorIndex = index;
  }

  /** -1 if it is not known. */
  getErrorIndex(): number {
    return this.errorIndex;
  }
}
