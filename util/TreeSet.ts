import { Serializable } from '../io/Serializable';
import { Cloneable } from '../lang/Cloneable';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { shallowCopy } from '../lang/support/classes/shallowCopy';
import type { NavigableMap } from './NavigableMap';
import { NavigableSet } from './NavigableSet';
import type { Order } from './support/collections/callbacks';
import type { Elements } from './support/collections/sources';
import { isOrder, orderOf } from './support/sorted/orders';
import { RangeSet } from './support/sorted/RangeSet';
import { TreeView } from './support/sorted/treeMaps';
import { TreeRange } from './support/sorted/TreeRange';

/** A set in the order of its elements, in a balanced tree. */
export class TreeSet<E> extends RangeSet<E> {
  static {
    declareClass(this, 'java.util.TreeSet');
    implement(this, NavigableSet, Cloneable, Serializable);
  }

  /** A copy of a SortedSet keeps its comparator. A copy of anything else is in the natural order. */
  constructor(orderOrElements?: Order<E> | Elements<E>) {
    super(new TreeView(TreeRange.whole(orderOf<E>(orderOrElements), 'new TreeSet')));
    if (!isOrder(orderOrElements)) this.addAll(orderOrElements);
  }

  /** @internal */
  $over(map: NavigableMap<E, unknown>): NavigableSet<E> {
    return Object.assign(new TreeSet<E>(), { $map: map });
  }

  override add(element: E): boolean {
    return this.$map.$store.findOrAdd(element, null) === null;
  }

  clone(): TreeSet<E> {
    return Object.assign(shallowCopy(this), { $map: this.$map.$clone() });
  }
}
