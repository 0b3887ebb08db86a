import { callbackArg, declareInterface, JavaInterface, type Functional } from '../lang/support/classes/interfaces';
import { UnsupportedOperationException } from '../lang/UnsupportedOperationException';
import type { Consumer } from './function/Consumer';
import { NativeIterator } from './support/collections/NativeIterator';

/** Gives elements one at a time. `for…of` takes those that remain. */
export abstract class Iterator<E> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.Iterator');
  }

  abstract hasNext(): boolean;
  abstract next(): E;

  /** Removes the element that was given last. */
  remove(): void {
    throw new UnsupportedOperationException('remove');
  }

  forEachRemaining(action: Functional<Consumer<E>, 'accept'>): void {
    const accept = callbackArg(action, 'accept', 'Iterator.forEachRemaining');
    while (this.hasNext()) accept(this.next());
  }

  [Symbol.iterator](): IterableIterator<E> {
    return new NativeIterator(this);
  }
}
