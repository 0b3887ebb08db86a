import { equalsOf } from '../../../lang/support/classes/values';
import { AbstractMap } from '../../AbstractMap';
import type { Collection } from '../../Collection';
import type { Iterator } from '../../Iterator';
import type { Set } from '../../Set';
import type { Spliterator } from '../../Spliterator';
import { NULL } from '../collections/checks';
import { spliteratorOf } from '../collections/spliterators';
import { SUBSIZED } from '../spliterators/characteristics';
import type { BaseEntry } from './entries';
import type { MapEntry } from './MapEntry';
import type { Store } from './Store';
import { deleteFound, distinctIn, partOf, StoreIterator, visitNodes, type Part } from './StoreIterator';
import { StoreEntries, StoreKeys, StoreValues } from './storeViews';

/** A map over a Store. Its methods go to the store and not to each other, so a subclass's overrides see what Java's do. */
export abstract class StoreMap<K, V> extends AbstractMap<K, V> {
  /** @internal */
  declare $store: Store<K, V>;

  /** @internal */
  constructor(store: Store<K, V>) {
    super();
    this.$store = store;
  }

  /** @internal Follows each new key. */
  $added(): void {}

  /** @internal Follows each use of a key that was there. */
  $used?(node: BaseEntry<K, V>): void;

  /** @internal Checks a value that is about to be stored. */
  $admit(value: V): V {
    return value ?? NULL;
  }

  /** @internal How values are compared. */
  $isSame(a: unknown, b: unknown): boolean {
    return equalsOf(a, b);
  }

  /** @internal */
  $spliterator<T>(view: Collection<T>, part: Part): Spliterator<T> {
    return spliteratorOf(view, distinctIn(part), SUBSIZED);
  }

  /** @internal */
  $isEmpty(): boolean {
    return this.$store.size === 0;
  }

  /** @internal */
  $iterator<T>(part: Part): Iterator<T> {
    return new StoreIterator(this.$store, part);
  }

  /** @internal */
  $visit<T>(part: Part, visit: (item: T) => void): void {
    visitNodes(this.$store, (node) => visit(partOf(node, part)));
  }

  /** @internal */
  $findPair(key: unknown, value: unknown): BaseEntry<K, V> | null {
    const node = this.$store.find(key);
    return node !== null && this.$isSame(node.$value, value) ? node : null;
  }

  /** @internal */
  $put(key: K, value: V): V {
    const admitted = this.$admit(value);
    const node = this.$store.findOrAdd(key, admitted);
    if (node !== null) return this.$assign(node, admitted);
    this.$added();
    return NULL;
  }

  /** @internal Gives the old value. */
  $assign(node: BaseEntry<K, V>, value: V): V {
    const old = node.$value;
    node.$value = value;
    this.$used?.(node);
    return old;
  }

  override size(): number {
    return this.$store.size;
  }

  override isEmpty(): boolean {
    return this.$isEmpty();
  }

  override get(key: unknown): V {
    return this.$store.find(key)?.$value ?? NULL;
  }

  override containsKey(key: unknown): boolean {
    return this.$store.find(key) !== null;
  }

  override containsValue(value: unknown): boolean {
    const store = this.$store;
    for (let node = store.first(); node !== null; node = store.after(node)) {
      if (this.$isSame(value, node.$value)) return true;
    }
    return false;
  }

  override put(key: K, value: V): V {
    return this.$put(key, value);
  }

  override remove(key: unknown): V;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | boolean {
    if (arguments.length > 1) return deleteFound(this.$store, this.$findPair(key, value));
    const node = this.$store.find(key);
    const old = node?.$value ?? NULL;
    deleteFound(this.$store, node);
    return old;
  }

  override clear(): void {
    this.$store.clear();
  }

  override keySet(): Set<K> {
    return this.$view('keys', () => new StoreKeys(this));
  }

  override values(): Collection<V> {
    return this.$view('values', () => new StoreValues(this));
  }

  entrySet(): Set<MapEntry<K, V>> {
    return this.$view('entries', () => new StoreEntries(this));
  }
}
