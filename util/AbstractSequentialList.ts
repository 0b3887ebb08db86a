import { indexAlone } from '../internal/messages/collections';
import { IndexOutOfBoundsException } from '../lang/IndexOutOfBoundsException';
import { declareClass } from '../lang/support/classes/classInfo';
import { AbstractList } from './AbstractList';
import type { Iterator } from './Iterator';
import { NoSuchElementException } from './NoSuchElementException';
import { takeNext } from './support/collections/contents';
import { elementsArg, type Elements } from './support/collections/sources';

/** Running off the end of the list means that the index was bad. */
function atIndex<T>(index: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof NoSuchElementException ? new IndexOutOfBoundsException(indexAlone(index)) : error;
  }
}

/** A list made from `listIterator(index)` and `size`. */
export abstract class AbstractSequentialList<E> extends AbstractList<E> {
  static {
    declareClass(this, 'java.util.AbstractSequentialList');
  }

  get(index: number): E {
    return atIndex(index, () => this.listIterator(index).next());
  }

  override set(index: number, element: E): E {
    return atIndex(index, () => {
      const iterator = this.listIterator(index);
      const old = iterator.next();
      iterator.set(element);
      return old;
    });
  }

  override add(index: number, element: E): void;
  override add(element: E): boolean;
  override add(first: E | number, element?: E): boolean | void {
    if (arguments.length < 2) return super.add(first as E);
    atIndex(first as number, () => this.listIterator(first as number).add(element!));
  }

  override addAll(index: number, elements: Elements<E>): boolean;
  override addAll(elements: Elements<E>): boolean;
  override addAll(first: Elements<E> | number, elements?: Elements<E>): boolean {
    if (arguments.length < 2) return super.addAll(first as Elements<E>);
    return atIndex(first as number, () => {
      const iterator = this.listIterator(first as number);
      const items = elementsArg(elements!, 'List.addAll');
      for (const element of items) iterator.add(element);
      return items.length > 0;
    });
  }

  override remove(index: number): E;
  override remove(value: unknown): boolean;
  override remove(value: unknown): E | boolean {
    if (typeof value !== 'number') return this.remove$Object(value);
    return atIndex(value, () => takeNext(this.listIterator(value)));
  }

  override iterator(): Iterator<E> {
    return this.listIterator(0);
  }
}
