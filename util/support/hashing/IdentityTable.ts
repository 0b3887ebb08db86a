import { heapSpace } from '../../../internal/messages/classes';
import { OutOfMemoryError } from '../../../lang/OutOfMemoryError';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { identityHash } from '../../../lang/support/classes/identityHash';
import { hashOf } from '../../../lang/support/classes/values';
import { isEntry } from '../maps/entries';
import type { Store } from '../maps/Store';
import { LinkedNode, NodeList } from './NodeList';

/** A string or a primitive has no identity but its value. */
export const identityHashOf = (value: unknown): number =>
  Object(value) === value ? identityHash(value as object) : hashOf(value);

export const isIdentical = (a: unknown, b: unknown): boolean => Object.is(a ?? null, b ?? null);

class IdentityNode<K, V> extends LinkedNode<K, V> {
  static {
    declareClass(this, 'java.util.IdentityHashMap$EntryIterator$Entry');
  }

  override equals(other: unknown): boolean {
    return isEntry(other) && isIdentical(this.$key, other.getKey()) && isIdentical(this.$value, other.getValue());
  }

  override hashCode(): number {
    return identityHashOf(this.$key) ^ identityHashOf(this.$value);
  }
}

/** JavaScript's Map would take -0 for 0. */
const NEGATIVE_ZERO = Symbol();
const slotOf = (key: unknown): unknown => (Object.is(key, -0) ? NEGATIVE_ZERO : (key ?? null));

/** Finds nodes through JavaScript's Map, which compares by identity, and keeps them in the order of their arrival. */
export class IdentityTable<K, V> implements Store<K, V, LinkedNode<K, V>> {
  private readonly nodes = new Map<unknown, LinkedNode<K, V>>();
  private readonly order = new NodeList<K, V>();
  modCount = 0;

  get size(): number {
    return this.nodes.size;
  }

  find(key: unknown): LinkedNode<K, V> | null {
    return this.nodes.get(slotOf(key)) ?? null;
  }

  findOrAdd(key: K, value: V): LinkedNode<K, V> | null {
    const found = this.find(key);
    if (found) return found;
    // JavaScript's Map holds no more.
    if (this.size >= 2 ** 24) throw new OutOfMemoryError(heapSpace);
    const node = new IdentityNode(key, value, 0);
    this.nodes.set(slotOf(key), node);
    this.order.add(node, false);
    this.modCount++;
    return null;
  }

  delete(node: LinkedNode<K, V>): void {
    this.nodes.delete(slotOf(node.$key));
    this.order.delete(node);
    this.modCount++;
  }

  clear(): void {
    this.nodes.clear();
    this.order.clear();
    this.modCount++;
  }

  first(): LinkedNode<K, V> | null {
    return this.order.head;
  }

  after(node: LinkedNode<K, V>): LinkedNode<K, V> | null {
    return node.later;
  }
}
