import { declareClass } from '../../../lang/support/classes/classInfo';
import type { Compare } from '../collections/callbacks';
import { BaseEntry, ENTRY } from '../maps/entries';
import type { TwoWayStore } from '../maps/Store';

export class TreeNode<K, V> extends BaseEntry<K, V> {
  static {
    declareClass(this, 'java.util.TreeMap$Entry', ENTRY);
  }

  declare parent: TreeNode<K, V> | null;
  declare left: TreeNode<K, V> | null;
  declare right: TreeNode<K, V> | null;
  /** 1 for a leaf, and 0 once the node is deleted. */
  declare height: number;

  constructor(key: K, value: V, parent: TreeNode<K, V> | null) {
    super(key, value);
    this.parent = parent;
    this.left = null;
    this.right = null;
    this.height = 1;
  }
}

type Link<K, V> = TreeNode<K, V> | null;

const heightOf = (node: Link<unknown, unknown>): number => (node === null ? 0 : node.height);

function measure(node: TreeNode<unknown, unknown>): void {
  node.height = Math.max(heightOf(node.left), heightOf(node.right)) + 1;
}

function leftmost<K, V>(node: TreeNode<K, V>): TreeNode<K, V> {
  while (node.left !== null) node = node.left;
  return node;
}

function rightmost<K, V>(node: TreeNode<K, V>): TreeNode<K, V> {
  while (node.right !== null) node = node.right;
  return node;
}

/** An AVL tree: at each node, the heights of the two sides differ by at most one. */
export class Tree<K, V> implements TwoWayStore<K, V, TreeNode<K, V>> {
  private root: Link<K, V> = null;
  size = 0;
  modCount = 0;

  constructor(readonly compare: Compare<K>) {}

  find(key: unknown): Link<K, V> {
    const { compare } = this;
    let node = this.root;
    while (node !== null) {
      const order = compare(key as K, node.$key);
      if (order < 0) node = node.left;
      else if (order > 0) node = node.right;
      else break;
    }
    return node;
  }

  /** The nearest node above a key, or below it. */
  nearest(key: K, above: boolean, inclusive: boolean): Link<K, V> {
    let best: Link<K, V> = null;
    for (let node = this.root; node !== null;) {
      const order = this.compare(key, node.$key);
      if (order === 0 && inclusive) return node;
      const isCandidate = above ? order < 0 : order > 0;
      if (isCandidate) best = node;
      node = isCandidate === above ? node.left : node.right;
    }
    return best;
  }

  findOrAdd(key: K, value: V): Link<K, V> {
    const { compare } = this;
    let parent: Link<K, V> = null;
    let order = 0;
    // The first key meets no other, so it is compared with itself to show that it can be compared at all.
    if (this.root === null) compare(key, key);
    for (let node = this.root; node !== null; node = order < 0 ? node.left : node.right) {
      parent = node;
      order = compare(key, node.$key);
      if (!(order < 0 || order > 0)) return node;
    }
    this.attach(key, value, parent, order < 0);
    return null;
  }

  /** Adds a key that is known to be the greatest. */
  append(key: K, value: V): void {
    this.attach(key, value, this.last(), false);
  }

  private attach(key: K, value: V, parent: Link<K, V>, isLeft: boolean): void {
    const node = new TreeNode(key, value, parent);
    if (parent === null) this.root = node;
    else if (isLeft) parent.left = node;
    else parent.right = node;
    this.size++;
    this.modCount++;
    this.rebalance(parent);
  }

  /** Relinks nodes rather than moving keys between them, so that entries which have been handed out stay true. */
  delete(node: TreeNode<K, V>): void {
    let shortened = node.parent;
    if (node.left && node.right) {
      const heir = leftmost(node.right);
      shortened = heir;
      if (heir.parent !== node) {
        shortened = heir.parent;
        this.replace(heir, heir.right);
        (heir.right = node.right).parent = heir;
      }
      (heir.left = node.left).parent = heir;
      heir.height = node.height;
      this.replace(node, heir);
    } else this.replace(node, node.left ?? node.right);
    node.parent = node.left = node.right = null;
    node.height = 0;
    this.size--;
    this.modCount++;
    this.rebalance(shortened);
  }

  clear(): void {
    this.root = null;
    this.size = 0;
    this.modCount++;
  }

  private replace(node: TreeNode<K, V>, heir: Link<K, V>): void {
    const { parent } = node;
    if (parent === null) this.root = heir;
    else if (parent.left === node) parent.left = heir;
    else parent.right = heir;
    if (heir !== null) heir.parent = parent;
  }

  /** Rotates a node into its parent's place. */
  private lift(node: TreeNode<K, V>): TreeNode<K, V> {
    const parent = node.parent!;
    const isLeft = parent.left === node;
    const inner = isLeft ? node.right : node.left;
    this.replace(parent, node);
    if (isLeft) {
      parent.left = inner;
      node.right = parent;
    } else {
      parent.right = inner;
      node.left = parent;
    }
    if (inner !== null) inner.parent = parent;
    parent.parent = node;
    measure(parent);
    measure(node);
    return node;
  }

  /** Climbs from a node until it meets a subtree whose height has not changed. */
  private rebalance(start: Link<K, V>): void {
    for (let node = start; node !== null; node = node.parent) {
      const before = node.height;
      const lean = heightOf(node.left) - heightOf(node.right);
      if (lean > 1 || lean < -1) {
        const child: TreeNode<K, V> = lean > 0 ? node.left! : node.right!;
        const inner = lean > 0 ? child.right : child.left;
        const outer = lean > 0 ? child.left : child.right;
        node = this.lift(heightOf(inner) > heightOf(outer) ? this.lift(inner!) : child);
      } else measure(node);
      if (node.height === before) return;
    }
  }

  first(): Link<K, V> {
    return this.root && leftmost(this.root);
  }

  last(): Link<K, V> {
    return this.root && rightmost(this.root);
  }

  after(node: TreeNode<K, V>): Link<K, V> {
    if (node.right !== null) return leftmost(node.right);
    while (node.parent !== null && node.parent.right === node) node = node.parent;
    return node.parent;
  }

  before(node: TreeNode<K, V>): Link<K, V> {
    if (node.left !== null) return rightmost(node.left);
    while (node.parent !== null && node.parent.left === node) node = node.parent;
    return node.parent;
  }
}
