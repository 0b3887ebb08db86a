import { IllegalStateException } from '../../../lang/IllegalStateException';
import type { Compare } from '../collections/callbacks';
import { checkSize, checkUnchanged, noSuchElement } from '../collections/checks';
import { BaseIterator } from '../collections/iterators';

/** A binary heap: no element is less than its parent, which is at half its index. */
export class Heap<E> {
  items: E[] = [];
  modCount = 0;

  constructor(private readonly compare: Compare<E>) {}

  /** Moves a hole up until an element fits it. */
  private siftUp(start: number, element: E): number {
    const { items, compare } = this;
    let hole = start;
    for (let parent; hole > 0 && compare(element, items[(parent = (hole - 1) >>> 1)]) < 0; hole = parent) {
      items[hole] = items[parent];
    }
    items[hole] = element;
    return hole;
  }

  private siftDown(start: number, element: E): number {
    const { items, compare } = this;
    let hole = start;
    for (let child; (child = 2 * hole + 1) < items.length; hole = child) {
      if (child + 1 < items.length && compare(items[child], items[child + 1]) > 0) child++;
      if (compare(element, items[child]) <= 0) break;
      items[hole] = items[child];
    }
    items[hole] = element;
    return hole;
  }

  add(element: E): void {
    checkSize(this.items.length + 1);
    this.modCount++;
    this.siftUp(this.items.length, element);
  }

  /** The last element fills the hole. Gives that element if it has moved to before the hole, and otherwise null. */
  delete(index: number): E | null {
    this.modCount++;
    const last = this.items.pop()!;
    if (index === this.items.length || this.siftDown(index, last) !== index) return null;
    return this.siftUp(index, last) < index ? last : null;
  }

  /** Takes elements in any order. */
  refill(items: E[]): void {
    this.items = items;
    this.modCount++;
    for (let index = (items.length >>> 1) - 1; index >= 0; index--) this.siftDown(index, items[index]);
  }
}

export class HeapIterator<E> extends BaseIterator<E> {
  private position = 0;
  /** Elements that a removal has moved behind the iterator before it gave them. They come last. */
  private readonly missed: E[] = [];
  private missedGiven = 0;
  /** The index of the element that was given last, or that element in a list of one if it was among the missed. */
  private current: number | [E] | null = null;
  private expected: number;

  constructor(private readonly heap: Heap<E>) {
    super();
    this.expected = heap.modCount;
  }

  hasNext(): boolean {
    return this.position < this.heap.items.length || this.missedGiven < this.missed.length;
  }

  next(): E {
    const { items, modCount } = this.heap;
    checkUnchanged(modCount, this.expected);
    if (this.position < items.length) return items[(this.current = this.position++)];
    if (this.missed.length) this.current = null;
    if (!this.hasNext()) noSuchElement();
    return (this.current = [this.missed[this.missedGiven++]])[0];
  }

  override remove(): void {
    const { heap, current } = this;
    checkUnchanged(heap.modCount, this.expected);
    if (current === null) throw new IllegalStateException();
    if (typeof current === 'number') {
      const moved = heap.delete(current);
      if (moved === null) this.position--;
      else this.missed.push(moved);
    } else heap.delete(heap.items.findIndex((element) => Object.is(element, current[0])));
    this.current = null;
    this.expected = heap.modCount;
  }
}
