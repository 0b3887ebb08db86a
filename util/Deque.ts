import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import type { Iterator } from './Iterator';
import { Queue } from './Queue';
import { SequencedCollection } from './SequencedCollection';
import { ReversedDeque } from './support/queues/ReversedDeque';

export interface Deque<E> extends Queue<E>, SequencedCollection<E> {}

/** A queue that is open at both ends, and so serves as a stack too. */
export abstract class Deque<E> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.Deque', () => [Queue, SequencedCollection]);
  }

  abstract offerFirst(element: E): boolean;
  abstract offerLast(element: E): boolean;
  abstract pollFirst(): E;
  abstract pollLast(): E;
  abstract peekFirst(): E;
  abstract peekLast(): E;
  abstract removeFirstOccurrence(value: unknown): boolean;
  abstract removeLastOccurrence(value: unknown): boolean;
  abstract remove(): E;
  abstract remove(value: unknown): boolean;
  abstract push(element: E): void;
  abstract pop(): E;
  abstract descendingIterator(): Iterator<E>;

  reversed(): Deque<E> {
    return new ReversedDeque(this);
  }
}
