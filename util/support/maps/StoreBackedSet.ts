import { AbstractSet } from '../../AbstractSet';
import type { Iterator } from '../../Iterator';
import type { Store } from './Store';
import { deleteFound, StoreIterator } from './StoreIterator';

/** A set whose elements are the keys of a Store. */
export abstract class StoreBackedSet<E> extends AbstractSet<E> {
  /** @internal */
  declare $store: Store<E, null>;

  size(): number {
    return this.$store.size;
  }

  override contains(value: unknown): boolean {
    return this.$store.find(value) !== null;
  }

  override add(element: E): boolean {
    return this.$store.findOrAdd(element, null) === null;
  }

  override remove(value: unknown): boolean {
    return deleteFound(this.$store, this.$store.find(value));
  }

  override clear(): void {
    this.$store.clear();
  }

  iterator(): Iterator<E> {
    return new StoreIterator(this.$store, 'key');
  }
}
