import { Exception } from '../lang/Exception';
import { declareClass } from '../lang/support/classes/classInfo';

/** Reading or writing failed. */
export class IOException extends Exception {
  declare private readonly isIOException: never;

  static {
    declareClass(this, 'java.io.IOException');
  }
}
