import { RuntimeException } from '../lang/RuntimeException';
import { declareClass } from '../lang/support/classes/classInfo';

/** A collection changed while it was being iterated. */
export class ConcurrentModificationException extends RuntimeException {
  declare private readonly isConcurrentModificationException: never;

  static {
    declareClass(this, 'java.util.ConcurrentModificationException');
  }
}
