import { IOException } from '../../io/IOException';
import { declareClass } from '../../lang/support/classes/classInfo';

/** Text could not be encoded, or bytes decoded. */
export class CharacterCodingException extends IOException {
  declare private readonly isCharacterCodingException: never;

  static {
    declareClass(this, 'java.nio.charset.CharacterCodingException');
  }
}
