import { declareClass } from '../lang/support/classes/classInfo';
import { IOException } from './IOException';

/** No charset has the name that was given. */
export class UnsupportedEncodingException extends IOException {
  declare private readonly isUnsupportedEncodingException: never;

  static {
    declareClass(this, 'java.io.UnsupportedEncodingException');
  }
}
