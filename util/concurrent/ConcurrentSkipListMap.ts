import { Serializable } from '../../io/Serializable';
import { Cloneable } from '../../lang/Cloneable';
import { declareClass } from '../../lang/support/classes/classInfo';
import { implement } from '../../lang/support/classes/interfaces';
import type { Order } from '../support/collections/callbacks';
import type { Entries } from '../support/collections/sources';
import { isOrder, orderOf } from '../support/sorted/orders';
import { BaseSkipListMap, SkipListRange } from '../support/sorted/skipListMaps';
import { ConcurrentNavigableMap } from './ConcurrentNavigableMap';

/** A sorted map that refuses null, and that may be changed while it is being iterated. */
export class ConcurrentSkipListMap<K, V> extends BaseSkipListMap<K, V> {
  static {
    declareClass(this, 'java.util.concurrent.ConcurrentSkipListMap');
    implement(this, ConcurrentNavigableMap, Cloneable, Serializable);
  }

  /** A copy of a SortedMap keeps its comparator. A copy of anything else is in the natural order. */
  constructor(orderOrEntries?: Order<K> | Entries<K, V>) {
    super(SkipListRange.whole(orderOf<K>(orderOrEntries), 'new ConcurrentSkipListMap'));
    if (!isOrder(orderOrEntries)) this.putAll(orderOrEntries);
  }

  override clone(): ConcurrentSkipListMap<K, V> {
    return this.$clone();
  }
}
