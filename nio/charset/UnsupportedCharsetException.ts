import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { declareClass } from '../../lang/support/classes/classInfo';

/** No charset has the name that was given. */
export class UnsupportedCharsetException extends IllegalArgumentException {
  static {
    declareClass(this, 'java.nio.charset.UnsupportedCharsetException');
  }

  constructor(private readonly unknownName: string | null) {
    super(unknownName ?? 'null');
  }

  getCharsetName(): string | null {
    return this.unknownName;
  }
}
