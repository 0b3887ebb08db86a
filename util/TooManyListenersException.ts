import { Exception } from '../lang/Exception';
import { declareClass } from '../lang/support/classes/classInfo';

/** A source that takes one listener was given another. */
export class TooManyListenersException extends Exception {
  declare private readonly isTooManyListenersException: never;

  static {
    declareClass(this, 'java.util.TooManyListenersException');
  }
}
