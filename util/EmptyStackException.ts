import { RuntimeException } from '../lang/RuntimeException';
import { declareClass } from '../lang/support/classes/classInfo';

/** A Stack has no element to give. */
export class EmptyStackException extends RuntimeException {
  declare private readonly isEmptyStackException: never;

  static {
    declareClass(this, 'java.util.EmptyStackException');
  }

  constructor() {
    super();
  }
}
