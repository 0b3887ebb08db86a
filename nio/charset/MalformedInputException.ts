import { inputLength } from '../../internal/messages/io';
import { intArg } from '../../lang/support/arguments/arguments';
import { declareClass } from '../../lang/support/classes/classInfo';
import { CharacterCodingException } from './CharacterCodingException';

/** The input is not valid in its charset, or is not valid UTF-16. */
export class MalformedInputException extends CharacterCodingException {
  static {
    declareClass(this, 'java.nio.charset.MalformedInputException');
  }

  private readonly malformedLength: number;

  constructor(length: number) {
    super(inputLength(intArg(length, 'new MalformedInputException')));
    this.malformedLength = length;
  }

  getInputLength(): number {
    return this.malformedLength;
  }
}
