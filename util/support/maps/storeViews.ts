// The keys, the values and the entries of a map that keeps them in a Store.
import { declareClass } from '../../../lang/support/classes/classInfo';
import { callbackArg } from '../../../lang/support/classes/interfaces';
import { AbstractCollection } from '../../AbstractCollection';
import { AbstractSet } from '../../AbstractSet';
import type { Iterator } from '../../Iterator';
import type { Spliterator } from '../../Spliterator';
import type { Action } from '../collections/callbacks';
import { isEntry } from './entries';
import type { MapEntry } from './MapEntry';
import { deleteFound, type Part } from './StoreIterator';
import type { StoreMap } from './StoreMap';

abstract class StoreSet<T, K, V> extends AbstractSet<T> {
  constructor(
    protected readonly owner: StoreMap<K, V>,
    private readonly part: Part,
  ) {
    super();
  }

  size(): number {
    return this.owner.$store.size;
  }

  override isEmpty(): boolean {
    return this.owner.$isEmpty();
  }

  override clear(): void {
    this.owner.clear();
  }

  iterator(): Iterator<T> {
    return this.owner.$iterator(this.part);
  }

  override forEach(action: Action<T>): void {
    this.owner.$visit(this.part, callbackArg(action, 'accept', 'Set.forEach'));
  }

  override spliterator(): Spliterator<T> {
    return this.owner.$spliterator(this, this.part);
  }
}

export class StoreKeys<K, V> extends StoreSet<K, K, V> {
  static {
    declareClass(this, 'java.util.HashMap$KeySet');
  }

  constructor(owner: StoreMap<K, V>) {
    super(owner, 'key');
  }

  override contains(key: unknown): boolean {
    return this.owner.containsKey(key);
  }

  override remove(key: unknown): boolean {
    return deleteFound(this.owner.$store, this.owner.$store.find(key));
  }
}

export class StoreEntries<K, V> extends StoreSet<MapEntry<K, V>, K, V> {
  static {
    declareClass(this, 'java.util.HashMap$EntrySet');
  }

  constructor(owner: StoreMap<K, V>) {
    super(owner, 'entry');
  }

  override contains(entry: unknown): boolean {
    return isEntry(entry) && this.owner.$findPair(entry.getKey(), entry.getValue()) !== null;
  }

  override remove(entry: unknown): boolean {
    return isEntry(entry) && deleteFound(this.owner.$store, this.owner.$findPair(entry.getKey(), entry.getValue()));
  }
}

export class StoreValues<K, V> extends AbstractCollection<V> {
  static {
    declareClass(this, 'java.util.HashMap$Values');
  }

  constructor(protected readonly owner: StoreMap<K, V>) {
    super();
  }

  size(): number {
    return this.owner.$store.size;
  }

  override isEmpty(): boolean {
    return this.owner.$isEmpty();
  }

  override clear(): void {
    this.owner.clear();
  }

  override contains(value: unknown): boolean {
    return this.owner.containsValue(value);
  }

  override remove(value: unknown): boolean {
    const iterator = this.iterator();
    while (iterator.hasNext()) {
      if (!this.owner.$isSame(value, iterator.next())) continue;
      iterator.remove();
      return true;
    }
    return false;
  }

  iterator(): Iterator<V> {
    return this.owner.$iterator('value');
  }

  override forEach(action: Action<V>): void {
    this.owner.$visit('value', callbackArg(action, 'accept', 'Collection.forEach'));
  }

  override spliterator(): Spliterator<V> {
    return this.owner.$spliterator(this, 'value');
  }
}
