import { outOfRange } from '../../../internal/messages/collections';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { lambda } from '../../../lang/support/classes/interfaces';
import { checkComparable } from '../../../lang/support/classes/values';
import { Comparator } from '../../Comparator';
import { orderArg, type Order } from '../collections/callbacks';
import type { TwoWayStore } from '../maps/Store';
import type { TreeNode } from './Tree';
import { Tree } from './Tree';

export interface Bound<K> {
  readonly key: K;
  readonly inclusive: boolean;
}

type Found<K, V> = TreeNode<K, V> | null;

/** The part of a tree between two bounds, in either direction. `low` and `high` are in the tree's own order. */
export class TreeRange<K, V> implements TwoWayStore<K, V, TreeNode<K, V>> {
  private counted = 0;
  private countedAt = -1;

  constructor(
    readonly tree: Tree<K, V>,
    /** The tree's comparator, or null for the natural order. */
    readonly comparator: Comparator<K> | null,
    readonly low: Bound<K> | null = null,
    readonly high: Bound<K> | null = null,
    readonly isDescending = false,
    /** False for a map's own range, and true even for a view that shows all of it. */
    readonly isView = false,
  ) {}

  static whole<K, V>(order: Order<K> | undefined, method: string): TreeRange<K, V> {
    return new this(new Tree<K, V>(orderArg(order, method)), lambda(Comparator, order ?? null));
  }

  get isWhole(): boolean {
    return this.low === null && this.high === null;
  }

  get modCount(): number {
    return this.tree.modCount;
  }

  /** As in Java, a part has to be counted, but only once for each change to the tree. */
  get size(): number {
    if (this.isWhole) return this.tree.size;
    if (this.countedAt !== this.modCount) {
      this.counted = 0;
      for (let node = this.first(); node !== null; node = this.after(node)) this.counted++;
      this.countedAt = this.modCount;
    }
    return this.counted;
  }

  /** Whether a key lies past the high bound, or the low one. With `closed`, an exclusive bound's own key does not. */
  isBeyond(key: K, isHigh: boolean, closed = false): boolean {
    const bound = isHigh ? this.high : this.low;
    if (bound === null) return false;
    const order = this.tree.compare(key, bound.key);
    return order === 0 ? !bound.inclusive && !closed : order > 0 === isHigh;
  }

  covers(key: K, closed = false): boolean {
    return !this.isBeyond(key, false, closed) && !this.isBeyond(key, true, closed);
  }

  checkCovers(key: K): void {
    if (!this.covers(key)) throw new IllegalArgumentException(outOfRange('key'));
  }

  find(key: unknown): Found<K, V> {
    // An empty tree compares nothing, yet a key with no natural order is still refused.
    if (this.tree.size === 0 && this.comparator === null) checkComparable(key);
    return this.covers(key as K) ? this.tree.find(key) : null;
  }

  findOrAdd(key: K, value: V): Found<K, V> {
    this.checkCovers(key);
    return this.tree.findOrAdd(key, value);
  }

  delete(node: TreeNode<K, V>): void {
    this.tree.delete(node);
  }

  clear(): void {
    if (this.isWhole) this.tree.clear();
    else for (let node = this.first(); node !== null; node = this.first()) this.delete(node);
  }

  /** A node met on the way up the tree, or down it, unless that has left the range. */
  private within(node: Found<K, V>, isUpward: boolean): Found<K, V> {
    return node !== null && this.isBeyond(node.$key, isUpward) ? null : node;
  }

  private start(isUpward: boolean): Found<K, V> {
    const { tree } = this;
    const bound = isUpward ? this.low : this.high;
    const node = bound ? tree.nearest(bound.key, isUpward, bound.inclusive) : isUpward ? tree.first() : tree.last();
    return this.within(node, isUpward);
  }

  private step(node: TreeNode<K, V>, isUpward: boolean): Found<K, V> {
    return this.within(isUpward ? this.tree.after(node) : this.tree.before(node), isUpward);
  }

  first(): Found<K, V> {
    return this.start(!this.isDescending);
  }

  last(): Found<K, V> {
    return this.start(this.isDescending);
  }

  after(node: TreeNode<K, V>): Found<K, V> {
    return this.step(node, !this.isDescending);
  }

  before(node: TreeNode<K, V>): Found<K, V> {
    return this.step(node, this.isDescending);
  }

  /** The nearest node after a key, or before it, in this range's direction. */
  nearest(key: K, isAfter: boolean, inclusive: boolean): Found<K, V> {
    const isUpward = isAfter !== this.isDescending;
    if (this.isBeyond(key, !isUpward)) return this.start(isUpward);
    return this.within(this.tree.nearest(key, isUpward, inclusive), isUpward);
  }

  private over(low: Bound<K> | null, high: Bound<K> | null, isDescending: boolean): TreeRange<K, V> {
    return new (this.constructor as typeof TreeRange<K, V>)(this.tree, this.comparator, low, high, isDescending, true);
  }

  reversed(): TreeRange<K, V> {
    return this.over(this.low, this.high, !this.isDescending);
  }

  /** `from` and `to` are in this range's direction. Null keeps the bound that the range has. */
  narrowed(from: Bound<K> | null, to: Bound<K> | null): TreeRange<K, V> {
    const [low, high] = this.isDescending ? [to, from] : [from, to];
    return this.over(low ?? this.low, high ?? this.high, this.isDescending);
  }
}
