import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { declareClass } from '../../lang/support/classes/classInfo';

/** A charset's name has characters that no such name may have. */
export class IllegalCharsetNameException extends IllegalArgumentException {
  static {
    declareClass(this, 'java.nio.charset.IllegalCharsetNameException');
  }

  constructor(private readonly charsetName: string | null) {
    super(charsetName ?? 'null');
  }

  getCharsetName(): string | null {
    return this.charsetName;
  }
}
