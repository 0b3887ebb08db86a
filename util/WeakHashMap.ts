import { illegalWeakCapacity, illegalWeakLoad } from '../internal/messages/collections';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { streamParts } from '../lang/support/deferred/streams';
import type { Collection } from './Collection';
import { Map } from './Map';
import type { Spliterator } from './Spliterator';
import type { Entries } from './support/collections/sources';
import { HashTable } from './support/hashing/HashTable';
import { isSizing, sizingArgs, capacityFor } from './support/hashing/sizing';
import { distinctIn, type Part } from './support/maps/StoreIterator';
import { StoreMap } from './support/maps/StoreMap';

/**
 * Java may drop an entry once nothing else holds its key. This map never does, since JavaScript's weak maps cannot
 * compare with `equals`. It iterates in the order of a HashMap, which is not the JDK's for this class.
 */
export class WeakHashMap<K, V> extends StoreMap<K, V> {
  static {
    declareClass(this, 'java.util.WeakHashMap');
    implement(this, Map);
  }

  constructor(capacity?: number, loadFactor?: number);
  constructor(entries: Entries<K, V>);
  constructor(...args: unknown[]) {
    super(
      new HashTable(...sizingArgs(isSizing(args) ? args : [], 'new WeakHashMap', illegalWeakCapacity, illegalWeakLoad)),
    );
    if (!isSizing(args)) this.putAll(args[0] as Entries<K, V>);
  }

  static newWeakHashMap<K, V>(numMappings: number): WeakHashMap<K, V> {
    return new WeakHashMap(capacityFor(numMappings, 'mappings', 'WeakHashMap.newWeakHashMap'));
  }

  /** @internal Java's can lose entries on the way, and so does not state a size. */
  override $spliterator<T>(view: Collection<T>, part: Part): Spliterator<T> {
    return streamParts().Spliterators.spliteratorUnknownSize(view.iterator(), distinctIn(part));
  }
}
