import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import { Collection } from './Collection';
import { unsupported } from './support/collections/checks';
import { takeNext } from './support/collections/contents';

export interface SequencedCollection<E> extends Collection<E> {}

/** A collection with a first and a last element. */
export abstract class SequencedCollection<E> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.SequencedCollection', () => [Collection]);
  }

  /** A live view in the opposite order. */
  abstract reversed(): SequencedCollection<E>;

  addFirst(element: E): void;
  addFirst(): void {
    unsupported();
  }

  addLast(element: E): void;
  addLast(): void {
    unsupported();
  }

  getFirst(): E {
    return this.iterator().next();
  }

  getLast(): E {
    return this.reversed().iterator().next();
  }

  removeFirst(): E {
    return takeNext(this.iterator());
  }

  removeLast(): E {
    return takeNext(this.reversed().iterator());
  }
}
