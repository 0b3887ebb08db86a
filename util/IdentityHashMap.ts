import { negativeExpectedSize } from '../internal/messages/collections';
import { Serializable } from '../io/Serializable';
import { Cloneable } from '../lang/Cloneable';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { intArg, unbox } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement, implementsInterface } from '../lang/support/classes/interfaces';
import { shallowCopy } from '../lang/support/classes/shallowCopy';
import { equalsOf } from '../lang/support/classes/values';
import { Map } from './Map';
import type { Set } from './Set';
import { collectionArg, type Elements, type Entries } from './support/collections/sources';
import { identityHashOf, IdentityTable, isIdentical } from './support/hashing/IdentityTable';
import { visitNodes } from './support/maps/StoreIterator';
import { StoreMap } from './support/maps/StoreMap';
import { StoreKeys } from './support/maps/storeViews';

class IdentityKeys<K, V> extends StoreKeys<K, V> {
  /** Always asks the other collection, whatever the sizes. */
  override removeAll(values: Elements<unknown>): boolean {
    const unwanted = collectionArg(values, 'Set.removeAll');
    return this.$removeWhere((key) => unwanted.contains(key));
  }

  override hashCode(): number {
    return this.toArray().reduce((hash, key) => (hash + identityHashOf(key)) | 0, 0);
  }
}

/** A map that compares keys and values with `===`. It iterates in the order that its keys were added. */
export class IdentityHashMap<K, V> extends StoreMap<K, V> {
  static {
    declareClass(this, 'java.util.IdentityHashMap');
    implement(this, Map, Serializable, Cloneable);
  }

  constructor(expectedMaxSizeOrEntries?: number | Entries<K, V>) {
    super(new IdentityTable());
    if (!arguments.length) return;
    if (typeof unbox(expectedMaxSizeOrEntries) !== 'number') this.putAll(expectedMaxSizeOrEntries as Entries<K, V>);
    else {
      const size = intArg(expectedMaxSizeOrEntries, 'new IdentityHashMap');
      if (size < 0) throw new IllegalArgumentException(negativeExpectedSize(size));
    }
  }

  /** @internal */
  override $isSame(a: unknown, b: unknown): boolean {
    return isIdentical(a, b);
  }

  override replace(key: K, value: V): V;
  override replace(key: K, oldValue: V, newValue: V): boolean;
  override replace(key: K, value: V, newValue?: V): V | boolean {
    if (arguments.length < 3) return super.replace(key, value);
    const node = this.$findPair(key, value);
    node?.setValue(newValue!);
    return node !== null;
  }

  override keySet(): Set<K> {
    return this.$view('keys', () => new IdentityKeys(this));
  }

  override equals(other: unknown): boolean {
    if (!implementsInterface(other, 'java.util.Map')) return false;
    return equalsOf(this.entrySet(), (other as Map<K, V>).entrySet());
  }

  override clone(): IdentityHashMap<K, V> {
    const copy = shallowCopy(this);
    copy.$store = new IdentityTable();
    visitNodes(this.$store, (node) => copy.$put(node.$key, node.$value));
    return copy;
  }
}
