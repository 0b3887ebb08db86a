import { declareClass } from '../../../lang/support/classes/classInfo';
import { HashNode } from './HashTable';

export class LinkedNode<K, V> extends HashNode<K, V> {
  static {
    declareClass(this, 'java.util.LinkedHashMap$Entry');
  }

  declare earlier: LinkedNode<K, V> | null;
  declare later: LinkedNode<K, V> | null;

  constructor(key: K, value: V, hash: number) {
    super(key, value, hash);
    this.earlier = null;
    this.later = null;
  }
}

/** The order of a table's nodes. */
export class NodeList<K, V> {
  head: LinkedNode<K, V> | null = null;
  tail: LinkedNode<K, V> | null = null;

  private join(earlier: LinkedNode<K, V> | null, later: LinkedNode<K, V> | null): void {
    if (earlier) earlier.later = later;
    else this.head = later;
    if (later) later.earlier = earlier;
    else this.tail = earlier;
  }

  add(node: LinkedNode<K, V>, isFront: boolean): void {
    const later = isFront ? this.head : null;
    this.join(isFront ? null : this.tail, node);
    this.join(node, later);
  }

  delete(node: LinkedNode<K, V>): void {
    this.join(node.earlier, node.later);
  }

  clear(): void {
    this.join(null, null);
  }
}
