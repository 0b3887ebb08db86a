import { Exception } from './Exception';
import { declareClass } from './support/classes/classInfo';

/** `clone` was called on an object that is not Cloneable. */
export class CloneNotSupportedException extends Exception {
  declare private readonly isCloneNotSupportedException: never;

  static {
    declareClass(this, 'java.lang.CloneNotSupportedException');
  }
}
