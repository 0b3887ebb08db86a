import type { BaseEntry } from './entries';
import type { Store, TwoWayStore } from './Store';

export class ReversedStore<K, V> implements Store<K, V> {
  constructor(private readonly store: TwoWayStore<K, V>) {}

  get size(): number {
    return this.store.size;
  }

  get modCount(): number {
    return this.store.modCount;
  }

  find(key: unknown): BaseEntry<K, V> | null {
    return this.store.find(key);
  }

  findOrAdd(key: K, value: V): BaseEntry<K, V> | null {
    return this.store.findOrAdd(key, value);
  }

  delete(node: BaseEntry<K, V>): void {
    this.store.delete(node);
  }

  clear(): void {
    this.store.clear();
  }

  first(): BaseEntry<K, V> | null {
    return this.store.last();
  }

  after(node: BaseEntry<K, V>): BaseEntry<K, V> | null {
    return this.store.before(node);
  }
}
