import { Serializable } from '../io/Serializable';
import { Cloneable } from '../lang/Cloneable';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { HashSet } from './HashSet';
import { SequencedSet } from './SequencedSet';
import type { Spliterator } from './Spliterator';
import { spliteratorOf } from './support/collections/spliterators';
import type { HashTable } from './support/hashing/HashTable';
import { LinkedTable } from './support/hashing/LinkedTable';
import { capacityFor } from './support/hashing/sizing';
import { ReversedLinkedSet } from './support/maps/linkedViews';
import { DISTINCT, ORDERED } from './support/spliterators/characteristics';

export interface LinkedHashSet<E> extends SequencedSet<E> {}

/** A set in a hash table that iterates in the order that its elements were added. */
export class LinkedHashSet<E> extends HashSet<E> {
  static {
    declareClass(this, 'java.util.LinkedHashSet');
    implement(this, SequencedSet, Cloneable, Serializable);
  }

  /** @internal */
  declare $store: LinkedTable<E, null>;

  static newLinkedHashSet<T>(numElements: number): LinkedHashSet<T> {
    return new LinkedHashSet(capacityFor(numElements, 'elements', 'LinkedHashSet.newLinkedHashSet'));
  }

  /** @internal */
  override $newTable(capacity: number, loadFactor: number): HashTable<E, null> {
    return new LinkedTable(capacity, loadFactor);
  }

  addFirst(element: E): void {
    this.$store.placeAtEnd(element, null, true);
  }

  addLast(element: E): void {
    this.$store.placeAtEnd(element, null, false);
  }

  override spliterator(): Spliterator<E> {
    return spliteratorOf(this, DISTINCT | ORDERED);
  }

  reversed(): SequencedSet<E> {
    return new ReversedLinkedSet(this);
  }
}
