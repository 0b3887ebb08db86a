import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import type { Iterator } from './Iterator';
import { SortedSet } from './SortedSet';
import { noSuchElement } from './support/collections/checks';

export interface NavigableSet<E> extends SortedSet<E> {}

/** A sorted set that finds the element nearest to a value. Each search gives null if there is none. */
export abstract class NavigableSet<E> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.NavigableSet', () => [SortedSet]);
  }

  abstract lower(element: E): E;
  abstract floor(element: E): E;
  abstract ceiling(element: E): E;
  abstract higher(element: E): E;
  abstract pollFirst(): E;
  abstract pollLast(): E;
  abstract descendingSet(): NavigableSet<E>;
  abstract descendingIterator(): Iterator<E>;
  abstract subSet(fromElement: E, toElement: E): SortedSet<E>;
  abstract subSet(fromElement: E, fromInclusive: boolean, toElement: E, toInclusive: boolean): NavigableSet<E>;
  abstract headSet(toElement: E): SortedSet<E>;
  abstract headSet(toElement: E, inclusive: boolean): NavigableSet<E>;
  abstract tailSet(fromElement: E): SortedSet<E>;
  abstract tailSet(fromElement: E, inclusive: boolean): NavigableSet<E>;

  removeFirst(): E {
    return this.isEmpty() ? noSuchElement() : this.pollFirst();
  }

  removeLast(): E {
    return this.isEmpty() ? noSuchElement() : this.pollLast();
  }

  reversed(): NavigableSet<E> {
    return this.descendingSet();
  }
}
