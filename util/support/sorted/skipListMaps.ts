import { inconsistentRange, outOfRange } from '../../../internal/messages/collections';
import { Serializable } from '../../../io/Serializable';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { callbackArg, implement } from '../../../lang/support/classes/interfaces';
import type { Collection } from '../../Collection';
import { ConcurrentNavigableMap } from '../../concurrent/ConcurrentNavigableMap';
import type { Iterator } from '../../Iterator';
import type { NavigableSet } from '../../NavigableSet';
import type { Spliterator } from '../../Spliterator';
import type { PairMapping } from '../collections/callbacks';
import { nonNull } from '../collections/checks';
import { spliteratorOf } from '../collections/spliterators';
import { weakIterator } from '../maps/concurrentViews';
import type { BaseEntry } from '../maps/entries';
import { SimpleImmutableEntry } from '../maps/SimpleImmutableEntry';
import { distinctIn, partOf, type Part } from '../maps/StoreIterator';
import { CONCURRENT, NONNULL, SIZED, SUBSIZED } from '../spliterators/characteristics';
import { RangeMap } from './RangeMap';
import type { TreeNode } from './Tree';
import { TreeRange, type Bound } from './TreeRange';

export interface BaseSkipListMap<K, V> extends ConcurrentNavigableMap<K, V> {}

/** What a ConcurrentSkipListMap shares with its views. With one thread, a tree serves as well as a skip list. */
export abstract class BaseSkipListMap<K, V> extends RangeMap<K, V> {
  /** @internal */
  $over(range: TreeRange<K, V>): RangeMap<K, V> {
    return new SkipListView(range);
  }

  /** @internal */
  $checkBounds(from: Bound<K> | null, to: Bound<K> | null): void {
    const range = this.$store;
    for (const bound of [from, to]) if (bound) nonNull(bound.key, 'ConcurrentSkipListMap');
    const { low, high } = range.narrowed(from, to);
    const leaves = (bound: Bound<K> | null, isHigh: boolean): boolean =>
      bound !== null && range.isBeyond(bound.key, isHigh, !bound.inclusive);
    if (leaves(low, false) || leaves(high, true)) throw new IllegalArgumentException(outOfRange('key'));
    if (low && high && range.tree.compare(low.key, high.key) > 0) throw new IllegalArgumentException(inconsistentRange);
  }

  /** @internal */
  override $admit(value: V): V {
    return nonNull(value, 'ConcurrentSkipListMap');
  }

  /** @internal */
  override $findAgain(key: K): BaseEntry<K, V> | null {
    return this.$store.find(key);
  }

  /** @internal */
  override $spliterator<T>(view: Collection<T>, part: Part): Spliterator<T> {
    if (!this.$store.isView) return this.$sortedSpliterator(view, part, CONCURRENT | NONNULL, 0);
    if (part === 'key') return this.$sortedSpliterator(view, part, 0, SIZED | SUBSIZED);
    return spliteratorOf(view, distinctIn(part), SIZED | SUBSIZED);
  }

  /** @internal */
  override $iterator<T>(part: Part): Iterator<T> {
    const range = this.$store;
    let node: TreeNode<K, V> | null = null;
    let seenAt = 0;
    const advance = (): BaseEntry<K, V> | null => {
      // After a change the node may be out of the tree, so the search starts again from its key.
      node = !node
        ? range.first()
        : seenAt === range.modCount
          ? range.after(node)
          : range.nearest(node.$key, true, false);
      seenAt = range.modCount;
      return node && new SimpleImmutableEntry(node.$key, node.$value);
    };
    return weakIterator(range, advance, (entry) => partOf<T>(entry, part));
  }

  /** @internal */
  override $visit<T>(part: Part, visit: (item: T) => void): void {
    this.$iterator<T>(part).forEachRemaining(visit);
  }

  override containsValue(value: unknown): boolean {
    return super.containsValue(this.$admit(value as V));
  }

  override replaceAll(remapping: PairMapping<K, V, V>): void {
    const apply = callbackArg(remapping, 'apply', 'Map.replaceAll');
    this.forEach((key, value) => this.replace(key, apply(key, value)!));
  }

  override subMap(fromKey: K, toKey: K): ConcurrentNavigableMap<K, V>;
  override subMap(fromKey: K, fromInclusive: boolean, toKey: K, toInclusive: boolean): ConcurrentNavigableMap<K, V>;
  override subMap(...args: unknown[]): ConcurrentNavigableMap<K, V> {
    return super.subMap(...(args as [K, K])) as BaseSkipListMap<K, V>;
  }

  override headMap(toKey: K, inclusive = false): ConcurrentNavigableMap<K, V> {
    return super.headMap(toKey, inclusive) as BaseSkipListMap<K, V>;
  }

  override tailMap(fromKey: K, inclusive = true): ConcurrentNavigableMap<K, V> {
    return super.tailMap(fromKey, inclusive) as BaseSkipListMap<K, V>;
  }

  override descendingMap(): ConcurrentNavigableMap<K, V> {
    return super.descendingMap() as BaseSkipListMap<K, V>;
  }

  override keySet(): NavigableSet<K> {
    return this.navigableKeySet();
  }
}

class SkipListView<K, V> extends BaseSkipListMap<K, V> {
  static {
    declareClass(this, 'java.util.concurrent.ConcurrentSkipListMap$SubMap');
    implement(this, ConcurrentNavigableMap, Serializable);
  }

  override replace(key: K, value: V): V;
  override replace(key: K, oldValue: V, newValue: V): boolean;
  override replace(key: K, ...values: V[]): V | boolean {
    this.$store.checkCovers(nonNull(key, 'ConcurrentSkipListMap.replace'));
    return super.replace(key, ...(values as [V]));
  }
}

/** Refuses a null key whatever the comparator would make of it, and compares nothing while it is empty. */
export class SkipListRange<K, V> extends TreeRange<K, V> {
  override find(key: unknown): TreeNode<K, V> | null {
    return this.covers(nonNull(key as K, 'ConcurrentSkipListMap')) ? this.tree.find(key) : null;
  }

  override findOrAdd(key: K, value: V): TreeNode<K, V> | null {
    return super.findOrAdd(nonNull(key, 'ConcurrentSkipListMap'), value);
  }

  override nearest(key: K, isAfter: boolean, inclusive: boolean): TreeNode<K, V> | null {
    return super.nearest(nonNull(key, 'ConcurrentSkipListMap'), isAfter, inclusive);
  }
}
