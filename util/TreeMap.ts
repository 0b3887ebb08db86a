import { Serializable } from '../io/Serializable';
import { Cloneable } from '../lang/Cloneable';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { equalsOf } from '../lang/support/classes/values';
import { NavigableMap } from './NavigableMap';
import type { Order } from './support/collections/callbacks';
import type { Entries } from './support/collections/sources';
import { isOrder, isSorted, orderOf } from './support/sorted/orders';
import { BaseTreeMap } from './support/sorted/treeMaps';
import { TreeRange } from './support/sorted/TreeRange';

/**
 * A map in the order of its keys, in a balanced tree.
 *
 * @example
 * const bands = new TreeMap([[0, 'low'], [50_000, 'high']]);
 * bands.floorEntry(20_000).getValue(); // 'low'
 */
export class TreeMap<K, V> extends BaseTreeMap<K, V> {
  static {
    declareClass(this, 'java.util.TreeMap');
    implement(this, NavigableMap, Cloneable, Serializable);
  }

  /** A copy of a SortedMap keeps its comparator. A copy of anything else is in the natural order. */
  constructor(orderOrEntries?: Order<K> | Entries<K, V>) {
    super(TreeRange.whole(orderOf<K>(orderOrEntries), 'new TreeMap'));
    if (isOrder(orderOrEntries)) return;
    if (isSorted(orderOrEntries)) this.$fill(orderOrEntries);
    else this.putAll(orderOrEntries);
  }

  override putAll(entries: Entries<K, V>): void {
    const isInOrder = isSorted(entries) && equalsOf(this.$store.comparator, entries.comparator());
    if (isInOrder && this.$isEmpty()) this.$fill(entries);
    else super.putAll(entries);
  }

  override clone(): TreeMap<K, V> {
    return this.$clone();
  }
}
