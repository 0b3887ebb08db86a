import { Serializable } from '../io/Serializable';
import { Cloneable } from '../lang/Cloneable';
import { intArg, unbox } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { callbackArg, implement } from '../lang/support/classes/interfaces';
import { shallowCopy } from '../lang/support/classes/shallowCopy';
import { AbstractCollection } from './AbstractCollection';
import { Deque } from './Deque';
import type { Iterator } from './Iterator';
import type { Spliterator } from './Spliterator';
import type { Action, Test } from './support/collections/callbacks';
import { checkCapacity, checkUnchanged, nonNull, noSuchElement } from './support/collections/checks';
import { removeFirstEqual } from './support/collections/contents';
import { elementsArg, type Elements } from './support/collections/sources';
import { spliteratorOf } from './support/collections/spliterators';
import { Ring, RingIterator } from './support/queues/Ring';
import { NONNULL, ORDERED } from './support/spliterators/characteristics';

/** A larger capacity is not worth allocating before it is used. */
const MAX_INITIAL_CAPACITY = 2 ** 16;

export interface ArrayDeque<E> extends Deque<E> {}

/** A deque in a circular buffer. It refuses null. */
export class ArrayDeque<E> extends AbstractCollection<E> {
  static {
    declareClass(this, 'java.util.ArrayDeque');
    implement(this, Deque, Cloneable, Serializable);
  }

  /** @internal */
  $ring: Ring<E>;

  constructor(capacityOrElements?: number | Elements<E>) {
    super();
    const method = 'new ArrayDeque';
    if (!arguments.length) this.$ring = new Ring(16);
    else if (typeof unbox(capacityOrElements) === 'number') {
      const capacity = intArg(capacityOrElements, method);
      checkCapacity(capacity + 1);
      this.$ring = new Ring(Math.min(Math.max(capacity, 0), MAX_INITIAL_CAPACITY));
    } else {
      const items = elementsArg(capacityOrElements as Elements<E>, method);
      this.$ring = new Ring(items.length);
      for (const element of items) this.addLast(element);
    }
  }

  size(): number {
    return this.$ring.size;
  }

  override isEmpty(): boolean {
    return this.$ring.head === this.$ring.tail;
  }

  addFirst(element: E): void {
    this.$ring.addFirst(nonNull(element, 'ArrayDeque.addFirst'));
  }

  addLast(element: E): void {
    this.$ring.addLast(nonNull(element, 'ArrayDeque.addLast'));
  }

  pollFirst(): E {
    return this.$ring.pollFirst()!;
  }

  pollLast(): E {
    return this.$ring.pollLast()!;
  }

  peekFirst(): E {
    return this.$ring.at(this.$ring.head)!;
  }

  peekLast(): E {
    return this.$ring.at(this.$ring.before(this.$ring.tail))!;
  }

  removeFirst(): E {
    return this.pollFirst() ?? noSuchElement();
  }

  removeLast(): E {
    return this.pollLast() ?? noSuchElement();
  }

  getFirst(): E {
    return this.peekFirst() ?? noSuchElement();
  }

  getLast(): E {
    return this.peekLast() ?? noSuchElement();
  }

  override add(element: E): boolean {
    this.addLast(element);
    return true;
  }

  override addAll(elements: Elements<E>): boolean {
    const items = elementsArg(elements, 'ArrayDeque.addAll');
    this.$ring.reserve(items.length);
    for (const element of items) this.addLast(element);
    return items.length > 0;
  }

  offer(element: E): boolean {
    return this.offerLast(element);
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pop(): E {
    return this.removeFirst();
  }

  poll(): E {
    return this.pollFirst();
  }

  peek(): E {
    return this.peekFirst();
  }

  element(): E {
    return this.getFirst();
  }

  /** With no argument, removes the first element. */
  override remove(): E;
  override remove(value: unknown): boolean;
  override remove(value?: unknown): E | boolean {
    return arguments.length ? this.removeFirstOccurrence(value) : this.removeFirst();
  }

  removeFirstOccurrence(value: unknown): boolean {
    return removeFirstEqual(new RingIterator(this.$ring, true), value);
  }

  removeLastOccurrence(value: unknown): boolean {
    return removeFirstEqual(new RingIterator(this.$ring, false), value);
  }

  override removeIf(filter: Test<E>): boolean {
    return this.$removeWhere(callbackArg(filter, 'test', 'ArrayDeque.removeIf'));
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    const ring = this.$ring;
    const { size, tail } = ring;
    const kept = ring.toArray().filter((element) => !test(element));
    checkUnchanged(ring.tail, tail);
    if (kept.length < size) ring.refill(kept);
    return kept.length < size;
  }

  override clear(): void {
    this.$ring.refill([]);
    this.$ring.head = this.$ring.tail = 0;
  }

  iterator(): Iterator<E> {
    return new RingIterator(this.$ring, true);
  }

  descendingIterator(): Iterator<E> {
    return new RingIterator(this.$ring, false);
  }

  override forEach(action: Action<E>): void {
    new RingIterator(this.$ring, true).forEachRemaining(action);
  }

  override spliterator(): Spliterator<E> {
    return spliteratorOf(this, ORDERED | NONNULL);
  }

  /** @internal */
  override $elements(): E[] {
    return this.$ring.toArray();
  }

  clone(): ArrayDeque<E> {
    return Object.assign(shallowCopy(this), { $ring: this.$ring.copy() });
  }
}
