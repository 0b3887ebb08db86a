import { keysReversed, outOfRange } from '../../../internal/messages/collections';
import { Serializable } from '../../../io/Serializable';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { implement } from '../../../lang/support/classes/interfaces';
import type { Iterator } from '../../Iterator';
import { NavigableMap } from '../../NavigableMap';
import { noSuchElement } from '../collections/checks';
import { StoreIterator, type Part } from '../maps/StoreIterator';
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
  /** @internal */
  $over(range: TreeRange<K, V>): RangeMap<K, V> {
    return new TreeView(range);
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

  /** @internal */
  override $iterator<T>(part: Part): Iterator<T> {
    return new TreeIterator(this.$store, part);
  }
}

export class TreeView<K, V> extends BaseTreeMap<K, V> {
  static {
    declareClass(this, 'java.util.TreeMap$NavigableSubMap');
    implement(this, NavigableMap, Serializable);
  }
}
