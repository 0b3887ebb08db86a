import { IllegalStateException } from '../../../lang/IllegalStateException';
import { callbackArg } from '../../../lang/support/classes/interfaces';
import { shallowCopy } from '../../../lang/support/classes/shallowCopy';
import { ConcurrentModificationException } from '../../ConcurrentModificationException';
import type { Action } from '../collections/callbacks';
import { checkSize, checkUnchanged, noSuchElement } from '../collections/checks';
import { BaseIterator } from '../collections/iterators';

/** A circular buffer. One slot always stays empty, so that a full ring differs from an empty one. */
export class Ring<E> {
  private slots: (E | null)[];
  /** The slot of the first element, and the one after the last. */
  head = 0;
  tail = 0;

  constructor(capacity: number) {
    this.slots = new Array(capacity + 1).fill(null);
  }

  get size(): number {
    return this.distance(this.head, this.tail);
  }

  distance(from: number, to: number): number {
    return to < from ? to - from + this.slots.length : to - from;
  }

  after(slot: number): number {
    return slot + 1 < this.slots.length ? slot + 1 : 0;
  }

  before(slot: number): number {
    return (slot || this.slots.length) - 1;
  }

  at(slot: number): E | null {
    return this.slots[slot];
  }

  addFirst(element: E): void {
    this.slots[(this.head = this.before(this.head))] = element;
    if (this.head === this.tail) this.grow(1, true);
  }

  addLast(element: E): void {
    this.slots[this.tail] = element;
    if (this.head === (this.tail = this.after(this.tail))) this.grow(1, true);
  }

  /** Makes room for `count` more elements. */
  reserve(count: number): void {
    const missing = this.size + count + 1 - this.slots.length;
    if (missing > 0) this.grow(missing, false);
  }

  /** Opens a gap after the tail. */
  private grow(least: number, isFull: boolean): void {
    const { slots } = this;
    const gap = Math.max(least, slots.length < 64 ? slots.length + 2 : slots.length >> 1);
    checkSize(slots.length + gap);
    const wraps = isFull || this.tail < this.head;
    const cut = wraps ? this.head : slots.length;
    this.slots = slots.slice(0, cut).concat(new Array(gap).fill(null), slots.slice(cut));
    if (wraps) this.head += gap;
  }

  pollFirst(): E | null {
    const element = this.slots[this.head];
    if (element !== null) {
      this.slots[this.head] = null;
      this.head = this.after(this.head);
    }
    return element;
  }

  pollLast(): E | null {
    const last = this.before(this.tail);
    const element = this.slots[last];
    if (element !== null) this.slots[(this.tail = last)] = null;
    return element;
  }

  /** Closes the gap from the shorter side. Gives whether that was the tail's. */
  delete(slot: number): boolean {
    const { slots } = this;
    const movesTail = this.distance(this.head, slot) >= this.distance(slot, this.tail) - 1;
    const end = movesTail ? this.before(this.tail) : this.head;
    for (let hole = slot; hole !== end;) slots[hole] = slots[(hole = movesTail ? this.after(hole) : this.before(hole))];
    slots[end] = null;
    if (movesTail) this.tail = end;
    else this.head = this.after(end);
    return movesTail;
  }

  toArray(): E[] {
    const { slots, head, tail } = this;
    return (head <= tail ? slots.slice(head, tail) : slots.slice(head).concat(slots.slice(0, tail))) as E[];
  }

  /** Replaces the elements with as many or fewer, from the same head. */
  refill(elements: readonly E[]): void {
    for (let slot = this.head; slot !== this.tail; slot = this.after(slot)) this.slots[slot] = null;
    this.tail = this.head;
    for (const element of elements) this.addLast(element);
  }

  copy(): Ring<E> {
    return Object.assign(shallowCopy(this), { slots: this.slots.slice() });
  }
}

/**
 * Like Java's, it counts no changes, and fails only on coming to an empty slot. Working programs rely on that, as when a
 * loop polls each element that it has just seen.
 */
export class RingIterator<E> extends BaseIterator<E> {
  private upcoming: number;
  private remaining: number;
  private current = -1;

  constructor(
    private readonly ring: Ring<E>,
    private readonly forward: boolean,
  ) {
    super();
    this.upcoming = forward ? ring.head : ring.before(ring.tail);
    this.remaining = ring.size;
  }

  private step(forward: boolean): void {
    this.upcoming = forward ? this.ring.after(this.upcoming) : this.ring.before(this.upcoming);
  }

  hasNext(): boolean {
    return this.remaining > 0;
  }

  next(): E {
    if (this.remaining <= 0) noSuchElement();
    const element = this.ring.at(this.upcoming);
    if (element === null) throw new ConcurrentModificationException();
    this.current = this.upcoming;
    this.step(this.forward);
    this.remaining--;
    return element;
  }

  override remove(): void {
    if (this.current < 0) throw new IllegalStateException();
    const { ring } = this;
    // Java does not complain of an element that has gone already. If those still to come move, each is one slot nearer.
    if (ring.at(this.current) !== null && ring.delete(this.current) === this.forward) this.step(!this.forward);
    this.current = -1;
  }

  override forEachRemaining(action: Action<E>): void {
    const accept = callbackArg(action, 'accept', 'Iterator.forEachRemaining');
    if (this.remaining <= 0) return;
    const { ring, forward, upcoming } = this;
    const end = forward ? ring.tail : ring.head;
    if ((forward ? ring.distance(upcoming, end) : ring.distance(end, upcoming) + 1) !== this.remaining) {
      this.remaining = 0;
      throw new ConcurrentModificationException();
    }
    while (this.remaining > 0) accept(this.next());
    checkUnchanged(forward ? ring.tail : ring.head, end);
  }
}
