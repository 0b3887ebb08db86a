import { declareClass } from '../lang/support/classes/classInfo';
import { IOException } from './IOException';

/** The input ended in the middle of a value. */
export class EOFException extends IOException {
  declare private readonly isEOFException: never;

  static {
    declareClass(this, 'java.io.EOFException');
  }
}
