import type { TwoWayStore } from '../maps/Store';
import type { HashNode } from './HashTable';
import { HashTable } from './HashTable';
import { LinkedNode, NodeList } from './NodeList';

/** A hash table whose nodes are also in a list, which gives the order of iteration. */
export class LinkedTable<K, V> extends HashTable<K, V> implements TwoWayStore<K, V, HashNode<K, V>> {
  private readonly order = new NodeList<K, V>();

  override newNode(key: K, value: V, hash: number): HashNode<K, V> {
    const node = new LinkedNode(key, value, hash);
    this.order.add(node, false);
    return node;
  }

  moveToEnd(node: LinkedNode<K, V>, isFront: boolean): void {
    if (node === (isFront ? this.first() : this.last())) return;
    this.order.delete(node);
    this.order.add(node, isFront);
    this.modCount++;
  }

  /** As `findOrAdd`, and leaves the key at one end whether it was there or not. */
  placeAtEnd(key: K, value: V, isFront: boolean): HashNode<K, V> | null {
    const found = this.findOrAdd(key, value);
    this.moveToEnd((found as LinkedNode<K, V> | null) ?? this.last()!, isFront);
    return found;
  }

  override delete(node: LinkedNode<K, V>): void {
    super.delete(node);
    this.order.delete(node);
  }

  override clear(): void {
    super.clear();
    this.order.clear();
  }

  override first(): LinkedNode<K, V> | null {
    return this.order.head;
  }

  last(): LinkedNode<K, V> | null {
    return this.order.tail;
  }

  override after(node: LinkedNode<K, V>): LinkedNode<K, V> | null {
    return node.later;
  }

  before(node: LinkedNode<K, V>): LinkedNode<K, V> | null {
    return node.earlier;
  }
}
