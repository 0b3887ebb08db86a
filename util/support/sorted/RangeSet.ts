import { declareClass } from '../../../lang/support/classes/classInfo';
import { implement } from '../../../lang/support/classes/interfaces';
import { AbstractSet } from '../../AbstractSet';
import type { Comparator } from '../../Comparator';
import type { Iterator } from '../../Iterator';
import type { NavigableMap } from '../../NavigableMap';
import { NavigableSet } from '../../NavigableSet';
import type { SortedSet } from '../../SortedSet';
import type { Spliterator } from '../../Spliterator';
import { NULL } from '../collections/checks';
import { deleteFound } from '../maps/StoreIterator';
import type { RangeMap } from './RangeMap';

export interface RangeSet<E> extends NavigableSet<E> {}

/** A navigable set whose elements are the keys of a RangeMap. */
export abstract class RangeSet<E> extends AbstractSet<E> {
  /** @internal */
  declare $map: RangeMap<E, unknown>;

  /** @internal */
  constructor(map: RangeMap<E, unknown>) {
    super();
    this.$map = map;
  }

  /** @internal A view of the same kind as this set. */
  abstract $over(map: NavigableMap<E, unknown>): NavigableSet<E>;

  size(): number {
    return this.$map.size();
  }

  override isEmpty(): boolean {
    return this.$map.isEmpty();
  }

  override contains(value: unknown): boolean {
    return this.$map.containsKey(value);
  }

  override remove(value: unknown): boolean {
    return deleteFound(this.$map.$store, this.$map.$store.find(value));
  }

  override clear(): void {
    this.$map.clear();
  }

  iterator(): Iterator<E> {
    return this.$map.$iterator('key');
  }

  descendingIterator(): Iterator<E> {
    return this.$map.descendingKeySet().iterator();
  }

  override spliterator(): Spliterator<E> {
    return this.$map.$spliterator(this, 'key');
  }

  comparator(): Comparator<E> {
    return this.$map.comparator();
  }

  first(): E {
    return this.$map.firstKey();
  }

  last(): E {
    return this.$map.lastKey();
  }

  lower(element: E): E {
    return this.$map.lowerKey(element);
  }

  floor(element: E): E {
    return this.$map.floorKey(element);
  }

  ceiling(element: E): E {
    return this.$map.ceilingKey(element);
  }

  higher(element: E): E {
    return this.$map.higherKey(element);
  }

  pollFirst(): E {
    return this.$map.pollFirstEntry()?.getKey() ?? NULL;
  }

  pollLast(): E {
    return this.$map.pollLastEntry()?.getKey() ?? NULL;
  }

  subSet(fromElement: E, toElement: E): SortedSet<E>;
  subSet(fromElement: E, fromInclusive: boolean, toElement: E, toInclusive: boolean): NavigableSet<E>;
  subSet(...args: unknown[]): NavigableSet<E> {
    return this.$over(this.$map.subMap(...(args as [E, boolean, E, boolean])));
  }

  headSet(toElement: E): SortedSet<E>;
  headSet(toElement: E, inclusive: boolean): NavigableSet<E>;
  headSet(toElement: E, inclusive = false): NavigableSet<E> {
    return this.$over(this.$map.headMap(toElement, inclusive));
  }

  tailSet(fromElement: E): SortedSet<E>;
  tailSet(fromElement: E, inclusive: boolean): NavigableSet<E>;
  tailSet(fromElement: E, inclusive = true): NavigableSet<E> {
    return this.$over(this.$map.tailMap(fromElement, inclusive));
  }

  descendingSet(): NavigableSet<E> {
    return this.$over(this.$map.descendingMap());
  }
}

export class RangeKeys<K> extends RangeSet<K> {
  static {
    declareClass(this, 'java.util.TreeMap$KeySet');
    implement(this, NavigableSet);
  }

  $over(map: NavigableMap<K, unknown>): NavigableSet<K> {
    return map.navigableKeySet();
  }
}
