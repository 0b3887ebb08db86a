import { keysReversed, outOfRange } from '../../../internal/messages/collections';
import { Serializable } from '../../../io/Serializable';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { implement } from '../../../lang/support/classes/interfaces';
import type { Collection } from '../../Collection';
import type { Iterator } from '../../Iterator';
import { NavigableMap } from '../../NavigableMap';
import type { Spliterator } from '../../Spliterator';
import type { PairMapping } from '../collections/callbacks';
import { noSuchElement } from '../collections/checks';
import { spliteratorOf } from '../collections/spliterators';
import type { BaseEntry } from '../maps/entries';
import { distinctIn, StoreIterator, type Part } from '../maps/StoreIterator';
import { DISTINCT, ORDERED, SIZED, SUBSIZED } from '../spliterators/characteristics';
import { RangeMap } from './RangeMap';
import type { TreeRange } from './TreeRange';
import { type Bound } from './TreeRange';

/** A tree's iterator says that it has run out before it says that the map has changed. */
class TreeIterator<T> extends StoreIterator<T> {
  override next(): T {
    return this.hasNext() ? super.next() : noSuchElement();
  }
}

/** What a TreeMap shares with its views. */
export abstract class BaseTreeMap<K, V> extends RangeMap<K, V> {
  /** @internal Whether this is a map's own `descendingMap()`, the one view whose keys' spliterator knows its size. */
  declare $isReversedMap?: boolean;

  /** @internal */
  $over(range: TreeRange<K, V>): RangeMap<K, V> {
    const view = new TreeView(range);
    view.$isReversedMap = !this.$store.isView && range.isWhole;
    return view;
  }

  /** @internal */
  $checkBounds(from: Bound<K> | null, to: Bound<K> | null): void {
    const range = this.$store;
    // An exclusive bound may sit on this map's own exclusive bound.
    if (from && !range.covers(from.key, !from.inclusive)) throw new IllegalArgumentException(outOfRange('fromKey'));
    if (to && !range.covers(to.key, !to.inclusive)) throw new IllegalArgumentException(outOfRange('toKey'));
    const { low, high } = range.narrowed(from, to);
    const order = range.tree.compare((low ?? high)!.key, (high ?? low)!.key);
    if (low && high && order > 0) throw new IllegalArgumentException(keysReversed);
  }

  /** @internal An empty map does not look at a key until there is a value to put with it. */
  override $findToCompute(key: K): BaseEntry<K, V> | null {
    return this.$store.covers(key) ? this.$store.tree.find(key) : null;
  }

  /** @internal */
  override $iterator<T>(part: Part): Iterator<T> {
    return new TreeIterator(this.$store, part);
  }

  /** @internal */
  override $spliterator<T>(view: Collection<T>, part: Part): Spliterator<T> {
    const { isView, isDescending } = this.$store;
    if (!isView) return this.$sortedSpliterator(view, part, 0, SUBSIZED);
    if (part !== 'key') return spliteratorOf(view, distinctIn(part));
    if (!isDescending) return this.$sortedSpliterator(view, part, 0, SIZED | SUBSIZED);
    return spliteratorOf(view, DISTINCT | ORDERED, this.$isReversedMap ? SUBSIZED : SIZED | SUBSIZED);
  }
}

export class TreeView<K, V> extends BaseTreeMap<K, V> {
  static {
    declareClass(this, 'java.util.TreeMap$NavigableSubMap');
    implement(this, NavigableMap, Serializable);
  }

  override merge(key: K, value: V, remapping: PairMapping<V, V, V>): V {
    this.$store.checkCovers(key);
    return super.merge(key, value, remapping);
  }
}
