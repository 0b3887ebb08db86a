import { queueFull } from '../internal/messages/collections';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { IllegalStateException } from '../lang/IllegalStateException';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { AbstractCollection } from './AbstractCollection';
import { Queue } from './Queue';
import { noSuchElement } from './support/collections/checks';
import type { Elements } from './support/collections/sources';

export interface AbstractQueue<E> extends Queue<E> {}

/** A queue made from `offer`, `poll`, `peek`, `iterator` and `size`. */
export abstract class AbstractQueue<E> extends AbstractCollection<E> {
  static {
    declareClass(this, 'java.util.AbstractQueue');
    implement(this, Queue);
  }

  override add(element: E): boolean {
    if (!this.offer(element)) throw new IllegalStateException(queueFull);
    return true;
  }

  override remove(): E;
  override remove(value: unknown): boolean;
  override remove(value?: unknown): E | boolean {
    return arguments.length ? super.remove(value) : (this.poll() ?? noSuchElement());
  }

  element(): E {
    return this.peek() ?? noSuchElement();
  }

  override clear(): void {
    while (this.poll() != null);
  }

  override addAll(elements: Elements<E>): boolean {
    if (elements === this) throw new IllegalArgumentException();
    return super.addAll(elements);
  }
}
