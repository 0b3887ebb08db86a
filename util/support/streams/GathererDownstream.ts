import { declareFunctional, JavaInterface } from '../../../lang/support/classes/interfaces';

/** Where a gatherer sends its elements. */
export abstract class GathererDownstream<T> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.stream.Gatherer$Downstream', 'push');
  }

  /** False if no more elements are wanted. */
  abstract push(element: T): boolean;

  isRejecting(): boolean {
    return false;
  }
}
