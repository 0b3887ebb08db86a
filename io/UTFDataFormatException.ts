import { declareClass } from '../lang/support/classes/classInfo';
import { IOException } from './IOException';

/** Text is too long for modified UTF-8, or bytes are not valid in it. */
export class UTFDataFormatException extends IOException {
  declare private readonly isUTFDataFormatException: never;

  static {
    declareClass(this, 'java.io.UTFDataFormatException');
  }
}
