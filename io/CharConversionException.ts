import { declareClass } from '../lang/support/classes/classInfo';
import { IOException } from './IOException';

/** Characters could not be converted. */
export class CharConversionException extends IOException {
  declare private readonly isCharConversionException: never;

  static {
    declareClass(this, 'java.io.CharConversionException');
  }
}
