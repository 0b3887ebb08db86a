import { Throwable } from './Throwable';
import { declareClass } from './support/classes/classInfo';

/** A failure that a program is not expected to recover from. */
export class Error extends Throwable {
  declare private readonly isError: never;

  static {
    declareClass(this, 'java.lang.Error');
  }
}
