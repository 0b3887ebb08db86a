import type { BaseEntry } from './entries';

/** Where a map keeps its entries: a hash table, a tree or an array. Its nodes are the map's live entries. */
export interface Store<K, V, N extends BaseEntry<K, V> = BaseEntry<K, V>> {
  readonly size: number;
  /** Counts the changes that make an iterator fail. */
  readonly modCount: number;
  find(key: unknown): N | null;
  /** Gives the key's node if it has one. Otherwise adds one, and gives null. */
  findOrAdd(key: K, value: V): N | null;
  delete(node: N): void;
  clear(): void;
  first(): N | null;
  after(node: N): N | null;
}

export interface TwoWayStore<K, V, N extends BaseEntry<K, V> = BaseEntry<K, V>> extends Store<K, V, N> {
  last(): N | null;
  before(node: N): N | null;
}
