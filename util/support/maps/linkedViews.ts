// The sequenced views of LinkedHashMap and LinkedHashSet.
import { declareClass } from '../../../lang/support/classes/classInfo';
import { implement } from '../../../lang/support/classes/interfaces';
import type { Collection } from '../../Collection';
import type { LinkedHashMap } from '../../LinkedHashMap';
import type { LinkedHashSet } from '../../LinkedHashSet';
import type { SequencedCollection } from '../../SequencedCollection';
import { SequencedMap } from '../../SequencedMap';
import { SequencedSet } from '../../SequencedSet';
import type { Set } from '../../Set';
import type { Spliterator } from '../../Spliterator';
import { spliteratorOf } from '../collections/spliterators';
import type { LinkedNode } from '../hashing/NodeList';
import { ORDERED } from '../spliterators/characteristics';
import { ComputingMap } from './ComputingMap';
import type { MapEntry } from './MapEntry';
import { ReversedStore } from './ReversedStore';
import { SequencedSetView, SequencedView } from './sequencedViews';
import { StoreBackedSet } from './StoreBackedSet';
import { distinctIn, type Part } from './StoreIterator';
import type { StoreMap } from './StoreMap';
import { StoreEntries, StoreKeys, StoreValues } from './storeViews';

type LinkedMap<K, V> = StoreMap<K, V> & SequencedMap<K, V>;

export const linkedKeys = <K, V>(map: LinkedMap<K, V>): SequencedSet<K> =>
  map.$view('keys', () => new SequencedSetView(map, 'key', new StoreKeys(map), false));

export const linkedEntries = <K, V>(map: LinkedMap<K, V>): SequencedSet<MapEntry<K, V>> =>
  map.$view('entries', () => new SequencedSetView(map, 'entry', new StoreEntries(map), false));

export const linkedValues = <K, V>(map: LinkedMap<K, V>): SequencedCollection<V> =>
  map.$view('values', () => new SequencedView(map, 'value', new StoreValues(map), false));

export interface ReversedLinkedMap<K, V> extends SequencedMap<K, V> {}

/** A new key still goes to the end of the map, which is this view's start. */
export class ReversedLinkedMap<K, V> extends ComputingMap<K, V> {
  static {
    declareClass(this, 'java.util.LinkedHashMap$ReversedLinkedHashMapView');
    implement(this, SequencedMap);
  }

  constructor(private readonly map: LinkedHashMap<K, V>) {
    super(new ReversedStore(map.$store));
  }

  override $added(): void {
    this.map.$added();
  }

  override $used(node: LinkedNode<K, V>): void {
    this.map.$used(node);
  }

  override $spliterator<T>(view: Collection<T>, part: Part): Spliterator<T> {
    return spliteratorOf(view, distinctIn(part) | ORDERED);
  }

  override get(key: unknown): V {
    return this.map.get(key);
  }

  override put(key: K, value: V): V {
    return this.map.put(key, value);
  }

  putFirst(key: K, value: V): V {
    return this.map.putLast(key, value);
  }

  putLast(key: K, value: V): V {
    return this.map.putFirst(key, value);
  }

  override keySet(): Set<K> {
    return linkedKeys(this);
  }

  override values(): Collection<V> {
    return linkedValues(this);
  }

  override entrySet(): Set<MapEntry<K, V>> {
    return linkedEntries(this);
  }

  override equals(other: unknown): boolean {
    return this.map.equals(other);
  }

  reversed(): SequencedMap<K, V> {
    return this.map;
  }
}

export interface ReversedLinkedSet<E> extends SequencedSet<E> {}

export class ReversedLinkedSet<E> extends StoreBackedSet<E> {
  static {
    declareClass(this, 'java.util.LinkedHashSet$1ReverseLinkedHashSetView');
    implement(this, SequencedSet);
  }

  constructor(private readonly set: LinkedHashSet<E>) {
    super();
    this.$store = new ReversedStore(set.$store);
  }

  addFirst(element: E): void {
    this.set.addLast(element);
  }

  addLast(element: E): void {
    this.set.addFirst(element);
  }

  reversed(): SequencedSet<E> {
    return this.set;
  }
}
