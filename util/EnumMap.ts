import { emptyEnumMapSource } from '../internal/messages/collections';
import { Serializable } from '../io/Serializable';
import { Cloneable } from '../lang/Cloneable';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { shallowCopy } from '../lang/support/classes/shallowCopy';
import type { Collection } from './Collection';
import type { Iterator } from './Iterator';
import type { Spliterator } from './Spliterator';
import { NULL } from './support/collections/checks';
import { mapArg, type Entries } from './support/collections/sources';
import { spliteratorOf } from './support/collections/spliterators';
import { EnumStore, Universe, type EnumType } from './support/maps/enums';
import { distinctIn, visitNodes, type Part } from './support/maps/StoreIterator';
import { StoreMap } from './support/maps/StoreMap';

/** A map whose keys are the constants of one enum, in their order. */
export class EnumMap<K, V> extends StoreMap<K, V> {
  static {
    declareClass(this, 'java.util.EnumMap');
    implement(this, Serializable, Cloneable);
  }

  /** @internal */
  declare $store: EnumStore<K, V>;

  constructor(keyTypeOrEntries: EnumType<K> | Entries<K, V>) {
    const method = 'new EnumMap';
    super(NULL);
    if (keyTypeOrEntries instanceof EnumMap) this.$store = keyTypeOrEntries.$store.copy();
    else if (Symbol.iterator in Object(keyTypeOrEntries) && typeof keyTypeOrEntries !== 'function') {
      const source = mapArg(keyTypeOrEntries as Entries<K, V>, method);
      const [first] = source;
      if (!first) throw new IllegalArgumentException(emptyEnumMapSource);
      this.$store = new EnumStore(Universe.around(first[0], method));
      this.putAll(source);
    } else this.$store = new EnumStore(Universe.of(keyTypeOrEntries as EnumType<K>, method));
  }

  /** @internal */
  override $iterator<T>(part: Part): Iterator<T> {
    return this.$store.iterator(part);
  }

  /** @internal */
  override $spliterator<T>(view: Collection<T>, part: Part): Spliterator<T> {
    return spliteratorOf(view, distinctIn(part));
  }

  override putAll(entries: Entries<K, V>): void {
    if (!(entries instanceof EnumMap)) return super.putAll(entries);
    visitNodes<K, V>(entries.$store, (node) => this.$put(node.$key, node.$value));
  }

  override clone(): EnumMap<K, V> {
    return Object.assign(shallowCopy(this), { $store: this.$store.copy() });
  }
}
