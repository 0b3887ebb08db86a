import { badCount, booleanArg } from '../../../lang/support/arguments/arguments';
import { shallowCopy } from '../../../lang/support/classes/shallowCopy';
import type { Collection } from '../../Collection';
import type { Comparator } from '../../Comparator';
import type { NavigableMap } from '../../NavigableMap';
import type { NavigableSet } from '../../NavigableSet';
import type { Set } from '../../Set';
import type { SortedMap } from '../../SortedMap';
import type { Spliterator } from '../../Spliterator';
import { noSuchElement, NULL } from '../collections/checks';
import type { Entries } from '../collections/sources';
import { spliteratorOf } from '../collections/spliterators';
import { reverseOf } from '../comparators/orders';
import { ComputingMap } from '../maps/ComputingMap';
import type { BaseEntry } from '../maps/entries';
import { MapEntry } from '../maps/MapEntry';
import { SimpleImmutableEntry } from '../maps/SimpleImmutableEntry';
import { deleteFound, type Part } from '../maps/StoreIterator';
import { DISTINCT, ORDERED, SORTED } from '../spliterators/characteristics';
import { RangeKeys } from './RangeSet';
import type { TreeRange } from './TreeRange';
import { type Bound } from './TreeRange';

const snapshotOf = <K, V>(node: BaseEntry<K, V> | null): MapEntry<K, V> =>
  node === null ? NULL : new SimpleImmutableEntry(node.$key, node.$value);

const keyOf = <K>(node: BaseEntry<K, unknown> | null): K => (node === null ? NULL : node.$key);

const boundOf = <K>(key: unknown, inclusive: unknown): Bound<K> => ({
  key: (key as K) ?? NULL,
  inclusive: booleanArg(inclusive, 'NavigableMap'),
});

export interface RangeMap<K, V> extends NavigableMap<K, V> {}

/** A navigable map over a range of a tree: a whole map, or a view of one. */
export abstract class RangeMap<K, V> extends ComputingMap<K, V> {
  /** @internal */
  declare $store: TreeRange<K, V>;

  /** @internal A view of the same kind as this map. */
  abstract $over(range: TreeRange<K, V>): RangeMap<K, V>;

  /** @internal Checks the bounds of a submap, which are in this map's direction. */
  abstract $checkBounds(from: Bound<K> | null, to: Bound<K> | null): void;

  /** @internal */
  $part(from: Bound<K> | null, to: Bound<K> | null): RangeMap<K, V> {
    this.$checkBounds(from, to);
    return this.$over(this.$store.narrowed(from, to));
  }

  /** @internal */
  $nearest(key: K, isAfter: boolean, inclusive: boolean): BaseEntry<K, V> | null {
    return this.$store.nearest(key, isAfter, inclusive);
  }

  /** @internal */
  $poll(node: BaseEntry<K, V> | null): MapEntry<K, V> {
    deleteFound(this.$store, node);
    return snapshotOf(node);
  }

  /** @internal Copies into a map that is empty, from one that is in the same order. */
  $fill(source: Entries<K, V>): void {
    for (const [key, value] of source) this.$store.tree.append(key, this.$admit(value));
  }

  /** @internal The same class, over a tree of its own. */
  $clone(): this {
    const copy = shallowCopy(this);
    copy.$store = (this.$store.constructor as typeof TreeRange).whole(this.comparator(), 'clone');
    copy.$fill(this);
    return copy;
  }

  /** @internal */
  override $isEmpty(): boolean {
    return this.$store.isWhole ? this.$store.size === 0 : this.$store.first() === null;
  }

  /** @internal */
  $sortedSpliterator<T>(view: Collection<T>, part: Part, more: number, lacking: number): Spliterator<T> {
    if (part === 'value') return spliteratorOf(view, ORDERED | more, lacking);
    const order = this.comparator();
    const byKey = order ? MapEntry.comparingByKey(order) : MapEntry.comparingByKey();
    return spliteratorOf(
      view,
      DISTINCT | SORTED | ORDERED | more,
      lacking,
      (part === 'key' ? order : byKey) as Comparator<T>,
    );
  }

  comparator(): Comparator<K> {
    const { comparator, isDescending } = this.$store;
    return isDescending ? reverseOf(comparator) : comparator!;
  }

  firstKey(): K {
    return keyOf(this.$store.first() ?? noSuchElement());
  }

  lastKey(): K {
    return keyOf(this.$store.last() ?? noSuchElement());
  }

  firstEntry(): MapEntry<K, V> {
    return snapshotOf(this.$store.first());
  }

  lastEntry(): MapEntry<K, V> {
    return snapshotOf(this.$store.last());
  }

  pollFirstEntry(): MapEntry<K, V> {
    return this.$poll(this.$store.first());
  }

  pollLastEntry(): MapEntry<K, V> {
    return this.$poll(this.$store.last());
  }

  lowerEntry(key: K): MapEntry<K, V> {
    return snapshotOf(this.$nearest(key, false, false));
  }

  lowerKey(key: K): K {
    return keyOf(this.$nearest(key, false, false));
  }

  floorEntry(key: K): MapEntry<K, V> {
    return snapshotOf(this.$nearest(key, false, true));
  }

  floorKey(key: K): K {
    return keyOf(this.$nearest(key, false, true));
  }

  ceilingEntry(key: K): MapEntry<K, V> {
    return snapshotOf(this.$nearest(key, true, true));
  }

  ceilingKey(key: K): K {
    return keyOf(this.$nearest(key, true, true));
  }

  higherEntry(key: K): MapEntry<K, V> {
    return snapshotOf(this.$nearest(key, true, false));
  }

  higherKey(key: K): K {
    return keyOf(this.$nearest(key, true, false));
  }

  subMap(fromKey: K, toKey: K): SortedMap<K, V>;
  subMap(fromKey: K, fromInclusive: boolean, toKey: K, toInclusive: boolean): NavigableMap<K, V>;
  subMap(...args: unknown[]): NavigableMap<K, V> {
    if (args.length === 2) return this.$part(boundOf(args[0], true), boundOf(args[1], false));
    if (args.length !== 4) throw badCount(args.length, 'NavigableMap.subMap', '2 or 4');
    return this.$part(boundOf(args[0], args[1]), boundOf(args[2], args[3]));
  }

  headMap(toKey: K): SortedMap<K, V>;
  headMap(toKey: K, inclusive: boolean): NavigableMap<K, V>;
  headMap(toKey: K, inclusive = false): NavigableMap<K, V> {
    return this.$part(null, boundOf(toKey, inclusive));
  }

  tailMap(fromKey: K): SortedMap<K, V>;
  tailMap(fromKey: K, inclusive: boolean): NavigableMap<K, V>;
  tailMap(fromKey: K, inclusive = true): NavigableMap<K, V> {
    return this.$part(boundOf(fromKey, inclusive), null);
  }

  descendingMap(): NavigableMap<K, V> {
    return this.$view('descending', () => this.$over(this.$store.reversed()));
  }

  override keySet(): Set<K> {
    return this.navigableKeySet();
  }

  navigableKeySet(): NavigableSet<K> {
    return this.$view('keys', () => new RangeKeys<K>(this));
  }

  descendingKeySet(): NavigableSet<K> {
    return this.descendingMap().navigableKeySet();
  }
}
