import { defineHidden } from '../../../lang/support/classes/classInfo';
import { AbstractCollection } from '../../AbstractCollection';
import { Deque } from '../../Deque';
import type { Spliterator } from '../../Spliterator';
import { link } from '../collections/classes';
import { spliteratorOf } from '../collections/spliterators';
import { ORDERED } from '../spliterators/characteristics';

/** Each of the view's methods, and the deque's that it calls. */
const MIRRORS = {
  addFirst: 'addLast',
  addLast: 'addFirst',
  offer: 'offerFirst',
  offerFirst: 'offerLast',
  offerLast: 'offerFirst',
  push: 'addLast',
  pop: 'removeLast',
  removeFirst: 'removeLast',
  removeLast: 'removeFirst',
  poll: 'pollLast',
  pollFirst: 'pollLast',
  pollLast: 'pollFirst',
  element: 'getLast',
  getFirst: 'getLast',
  getLast: 'getFirst',
  peek: 'peekLast',
  peekFirst: 'peekLast',
  peekLast: 'peekFirst',
  removeFirstOccurrence: 'removeLastOccurrence',
  removeLastOccurrence: 'removeFirstOccurrence',
  iterator: 'descendingIterator',
  descendingIterator: 'iterator',
  size: 'size',
  clear: 'clear',
  contains: 'contains',
} as const;

export interface ReversedDeque<E> extends Deque<E> {}

export class ReversedDeque<E> extends AbstractCollection<E> {
  static {
    for (const [method, mirror] of Object.entries(MIRRORS)) {
      defineHidden(this.prototype, method, function (this: ReversedDeque<unknown>, ...args: [unknown]) {
        return this.deque[mirror](...args);
      });
    }
  }

  constructor(private readonly deque: Deque<E>) {
    super();
    link(ReversedDeque, 'java.util.ReverseOrderDequeView', Deque);
  }

  override add(element: E): boolean {
    this.deque.addFirst(element);
    return true;
  }

  override remove(): E;
  override remove(value: unknown): boolean;
  override remove(value?: unknown): E | boolean {
    return arguments.length ? super.remove(value) : this.deque.removeLast();
  }

  override spliterator(): Spliterator<E> {
    return spliteratorOf(this, ORDERED);
  }

  reversed(): Deque<E> {
    return this.deque;
  }
}
