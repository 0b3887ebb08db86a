import { Serializable } from '../io/Serializable';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { intArg, unbox } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { callbackArg, implement, lambda } from '../lang/support/classes/interfaces';
import { compareOf } from '../lang/support/classes/values';
import { AbstractQueue } from './AbstractQueue';
import { Comparator } from './Comparator';
import type { Iterator } from './Iterator';
import type { Spliterator } from './Spliterator';
import { orderArg, type Action, type Order, type Test } from './support/collections/callbacks';
import { checkCapacity, checkUnchanged, nonNull, NULL } from './support/collections/checks';
import { elementsArg, type Elements } from './support/collections/sources';
import { spliteratorOf } from './support/collections/spliterators';
import { survivors } from './support/lists/slices';
import { Heap, HeapIterator } from './support/queues/Heap';
import { isOrder, isSorted } from './support/sorted/orders';
import { NONNULL } from './support/spliterators/characteristics';

/** A queue that gives its least element first. Its iterator follows the heap, and so is in no useful order. */
export class PriorityQueue<E> extends AbstractQueue<E> {
  static {
    declareClass(this, 'java.util.PriorityQueue');
    implement(this, Serializable);
  }

  /** @internal */
  readonly $heap: Heap<E>;
  /** @internal */
  readonly $comparator: Comparator<E>;

  /** A copy of a SortedSet or of a PriorityQueue keeps its comparator. */
  constructor(orderOrElements?: Order<E> | Elements<E>);
  constructor(capacity: number, order?: Order<E>);
  constructor(first?: number | Order<E> | Elements<E>, second?: Order<E>) {
    super();
    const method = 'new PriorityQueue';
    let order = second;
    let items: E[] = [];
    if (typeof unbox(first) === 'number') {
      if (intArg(first, method) < 1) throw new IllegalArgumentException();
      checkCapacity(intArg(first, method));
    } else if (isOrder<E>(first)) order = first;
    else {
      items = elementsArg(first as Elements<E>, method);
      for (const element of items) nonNull(element, method);
      if (first instanceof PriorityQueue || isSorted<E>(first)) order = first.comparator();
    }
    this.$comparator = lambda(Comparator, order ?? null);
    this.$heap = new Heap(orderArg(order, method));
    this.$heap.refill(items);
  }

  /** Null for the natural order. */
  comparator(): Comparator<E> {
    return this.$comparator;
  }

  size(): number {
    return this.$heap.items.length;
  }

  override add(element: E): boolean {
    return this.offer(element);
  }

  offer(element: E): boolean {
    nonNull(element, 'PriorityQueue.offer');
    // The first element meets no other, yet one with no natural order is refused.
    if (this.$comparator === null && !this.$heap.items.length) compareOf(element, element);
    this.$heap.add(element);
    return true;
  }

  peek(): E {
    return this.$heap.items.length ? this.$heap.items[0] : NULL;
  }

  poll(): E {
    const heap = this.$heap;
    if (!heap.items.length) return NULL;
    const least = heap.items[0];
    heap.delete(0);
    return least;
  }

  override removeIf(filter: Test<E>): boolean {
    return this.$removeWhere(callbackArg(filter, 'test', 'PriorityQueue.removeIf'));
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    const heap = this.$heap;
    const [expected, size] = [++heap.modCount, heap.items.length];
    const kept = survivors(heap.items, 0, size, test);
    checkUnchanged(heap.modCount, expected);
    if (kept.length < size) heap.refill(kept);
    return kept.length < size;
  }

  override clear(): void {
    this.$heap.refill([]);
  }

  iterator(): Iterator<E> {
    return new HeapIterator(this.$heap);
  }

  override forEach(action: Action<E>): void {
    const expected = this.$heap.modCount;
    new HeapIterator(this.$heap).forEachRemaining(action);
    checkUnchanged(this.$heap.modCount, expected);
  }

  override spliterator(): Spliterator<E> {
    return spliteratorOf(this, NONNULL);
  }

  /** @internal */
  override $elements(): E[] {
    return this.$heap.items.slice();
  }
}
