import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import type { Comparator } from './Comparator';
import { SequencedSet } from './SequencedSet';
import { Set } from './Set';
import type { Spliterator } from './Spliterator';
import { spliteratorOf } from './support/collections/spliterators';
import { ReversedSortedSet } from './support/sorted/ReversedSortedSet';
import { DISTINCT, ORDERED, SORTED } from './support/spliterators/characteristics';

export interface SortedSet<E> extends SequencedSet<E> {}

/** A set in the order of a comparator. Its subsets are live views. */
export abstract class SortedSet<E> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.SortedSet', () => [Set, SequencedSet]);
  }

  /** Null for the natural order. */
  abstract comparator(): Comparator<E>;
  abstract subSet(fromElement: E, toElement: E): SortedSet<E>;
  abstract headSet(toElement: E): SortedSet<E>;
  abstract tailSet(fromElement: E): SortedSet<E>;
  abstract first(): E;
  abstract last(): E;

  spliterator(): Spliterator<E> {
    return spliteratorOf(this, DISTINCT | SORTED | ORDERED, 0, this.comparator());
  }

  getFirst(): E {
    return this.first();
  }

  getLast(): E {
    return this.last();
  }

  removeFirst(): E {
    const element = this.first();
    this.remove(element);
    return element;
  }

  removeLast(): E {
    const element = this.last();
    this.remove(element);
    return element;
  }

  reversed(): SortedSet<E> {
    return new ReversedSortedSet(this);
  }
}
