import { inputLength } from '../../internal/messages/io';
import { intArg } from '../../lang/support/arguments/arguments';
import { declareClass } from '../../lang/support/classes/classInfo';
import { CharacterCodingException } from './CharacterCodingException';

/** The charset has no bytes for a character. */
export class UnmappableCharacterException extends CharacterCodingException {
  static {
    declareClass(this, 'java.nio.charset.UnmappableCharacterException');
  }

  private readonly unmappableLength: number;

  constructor(length: number) {
    super(inputLength(intArg(length, 'new UnmappableCharacterException')));
    this.unmappableLength = length;
  }

  getInputLength(): number {
    return this.unmappableLength;
  }
}
