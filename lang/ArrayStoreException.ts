import { RuntimeException } from './RuntimeException';
import { declareClass } from './support/classes/classInfo';

/** An array was given an element that its component type rules out. */
export class ArrayStoreException extends RuntimeException {
  declare private readonly isArrayStoreException: never;

  static {
    declareClass(this, 'java.lang.ArrayStoreException');
  }
}
