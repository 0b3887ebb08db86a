import { IllegalStateException } from '../../../lang/IllegalStateException';
import { IndexOutOfBoundsException } from '../../../lang/IndexOutOfBoundsException';
import { equalsOf } from '../../../lang/support/classes/values';
import { ConcurrentModificationException } from '../../ConcurrentModificationException';
import type { List } from '../../List';
import { NoSuchElementException } from '../../NoSuchElementException';
import { checkUnchanged } from '../collections/checks';
import { BaseListIterator } from '../collections/iterators';

/** A list with the members that AbstractList keeps protected. */
export interface CountedList<E> extends List<E> {
  modCount: number;
  removeRange(fromIndex: number, toIndex: number): void;
  /** Present on a list in an array, which can remove many elements in one pass. Gives how many went. */
  $removeWithin?(start: number, end: number, test: (element: E) => boolean): number;
}

/** Walks any list through its `get`, and edits it through its `set`, `add` and `remove`. */
export class IndexIterator<E> extends BaseListIterator<E> {
  /** The index of the element that `set` and `remove` would act on, or -1. */
  protected current = -1;
  protected expected: number;

  constructor(
    protected readonly list: CountedList<E>,
    protected position: number,
  ) {
    super();
    this.expected = list.modCount;
  }

  hasNext(): boolean {
    return this.position !== this.list.size();
  }

  nextIndex(): number {
    return this.position;
  }

  next(): E {
    const element = this.read(this.position);
    this.current = this.position++;
    return element;
  }

  previous(): E {
    const element = this.read(this.position - 1);
    this.current = --this.position;
    return element;
  }

  protected read(index: number): E {
    checkUnchanged(this.list.modCount, this.expected);
    try {
      return this.list.get(index);
    } catch (error) {
      if (!(error instanceof IndexOutOfBoundsException)) throw error;
      checkUnchanged(this.list.modCount, this.expected);
      throw new NoSuchElementException(error);
    }
  }

  override remove(): void {
    if (this.current < 0) throw new IllegalStateException();
    this.edit(() => this.list.remove(this.current));
    this.position = this.current;
    this.current = -1;
  }

  set(element: E): void {
    if (this.current < 0) throw new IllegalStateException();
    this.edit(() => this.list.set(this.current, element));
  }

  add(element: E): void {
    this.edit(() => this.list.add(this.position, element));
    this.position++;
    this.current = -1;
  }

  /** The index was good when it was reached, so if it is bad now, the list has changed. */
  private edit(change: () => void): void {
    checkUnchanged(this.list.modCount, this.expected);
    try {
      change();
    } catch (error) {
      throw error instanceof IndexOutOfBoundsException ? new ConcurrentModificationException() : error;
    }
    this.expected = this.list.modCount;
  }
}

export function indexByIterator(list: List<unknown>, value: unknown): number {
  const iterator = list.listIterator();
  while (iterator.hasNext()) if (equalsOf(value, iterator.next())) return iterator.previousIndex();
  return -1;
}

export function lastIndexByIterator(list: List<unknown>, value: unknown): number {
  const iterator = list.listIterator(list.size());
  while (iterator.hasPrevious()) if (equalsOf(value, iterator.previous())) return iterator.nextIndex();
  return -1;
}
