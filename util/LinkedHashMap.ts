import { booleanArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import type { Collection } from './Collection';
import { HashMap } from './HashMap';
import type { SequencedCollection } from './SequencedCollection';
import { SequencedMap } from './SequencedMap';
import type { SequencedSet } from './SequencedSet';
import type { Set } from './Set';
import type { Spliterator } from './Spliterator';
import { NULL } from './support/collections/checks';
import type { Entries } from './support/collections/sources';
import { spliteratorOf } from './support/collections/spliterators';
import type { HashTable } from './support/hashing/HashTable';
import { LinkedTable } from './support/hashing/LinkedTable';
import type { LinkedNode } from './support/hashing/NodeList';
import { capacityFor } from './support/hashing/sizing';
import { linkedEntries, linkedKeys, linkedValues, ReversedLinkedMap } from './support/maps/linkedViews';
import type { MapEntry } from './support/maps/MapEntry';
import { deleteFound, distinctIn, type Part } from './support/maps/StoreIterator';
import { ORDERED } from './support/spliterators/characteristics';

export interface LinkedHashMap<K, V> extends SequencedMap<K, V> {}

/** A hash table that iterates in the order that its keys were added, or last used. */
export class LinkedHashMap<K, V> extends HashMap<K, V> {
  static {
    declareClass(this, 'java.util.LinkedHashMap');
    implement(this, SequencedMap);
  }

  /** @internal */
  declare $store: LinkedTable<K, V>;
  /** @internal */
  $accessOrder: boolean;

  constructor(capacity?: number, loadFactor?: number, accessOrder?: boolean);
  constructor(entries: Entries<K, V>);
  constructor(...args: unknown[]) {
    super(...(args.slice(0, 2) as [number?, number?]));
    this.$accessOrder = args.length > 2 && booleanArg(args[2], 'new LinkedHashMap');
  }

  static newLinkedHashMap<K, V>(numMappings: number): LinkedHashMap<K, V> {
    return new LinkedHashMap(capacityFor(numMappings, 'mappings', 'LinkedHashMap.newLinkedHashMap'));
  }

  /** Asked after each new key. Override it to make a cache: if it gives true, the first entry is removed. */
  protected removeEldestEntry(eldest: MapEntry<K, V>): boolean;
  protected removeEldestEntry(): boolean {
    return false;
  }

  /** @internal */
  override $newTable(capacity: number, loadFactor: number): HashTable<K, V> {
    return new LinkedTable(capacity, loadFactor);
  }

  /** @internal */
  override $added(): void {
    const table = this.$store;
    const eldest = table.first()!;
    // The override may have removed the entry itself.
    if (this.removeEldestEntry(eldest)) deleteFound(table, table.find(eldest.$key));
  }

  /** @internal */
  override $used(node: LinkedNode<K, V>): void {
    if (this.$accessOrder) this.$store.moveToEnd(node, false);
  }

  /** @internal */
  override $spliterator<T>(view: Collection<T>, part: Part): Spliterator<T> {
    return spliteratorOf(view, distinctIn(part) | ORDERED);
  }

  /** @internal */
  $putAtEnd(key: K, value: V, isFront: boolean): V {
    const node = this.$store.placeAtEnd(key, value, isFront);
    if (node === null) this.$added();
    return node === null ? NULL : node.setValue(value);
  }

  override get(key: unknown): V {
    const node = this.$store.find(key) as LinkedNode<K, V> | null;
    if (node === null) return NULL;
    this.$used(node);
    return node.$value;
  }

  putFirst(key: K, value: V): V {
    return this.$putAtEnd(key, value, true);
  }

  putLast(key: K, value: V): V {
    return this.$putAtEnd(key, value, false);
  }

  override keySet(): Set<K> {
    return this.sequencedKeySet();
  }

  override values(): Collection<V> {
    return this.sequencedValues();
  }

  override entrySet(): Set<MapEntry<K, V>> {
    return this.sequencedEntrySet();
  }

  sequencedKeySet(): SequencedSet<K> {
    return linkedKeys(this);
  }

  sequencedValues(): SequencedCollection<V> {
    return linkedValues(this);
  }

  sequencedEntrySet(): SequencedSet<MapEntry<K, V>> {
    return linkedEntries(this);
  }

  reversed(): SequencedMap<K, V> {
    return new ReversedLinkedMap(this);
  }
}
