import { callbackArg } from '../../../lang/support/classes/interfaces';
import type { Action } from '../collections/callbacks';
import { checkUnchanged, noSuchElement } from '../collections/checks';
import { IndexIterator, type CountedList } from './listIterators';

/** An ArrayList, with its count of changes in reach. */
export type ListInArray<E> = CountedList<E> & { readonly $items: E[] };

/** The iterator of a list in an array, which checks its position itself and does not wait for `get` to throw. */
export class BoundedIterator<E> extends IndexIterator<E> {
  protected override read(index: number): E {
    checkUnchanged(this.list.modCount, this.expected);
    return index < 0 || index >= this.list.size() ? noSuchElement() : this.list.get(index);
  }

  override forEachRemaining(action: Action<E>): void {
    const accept = callbackArg(action, 'accept', 'Iterator.forEachRemaining');
    while (this.position < this.list.size()) {
      accept(this.next());
      checkUnchanged(this.list.modCount, this.expected);
    }
  }
}

export class ArrayListIterator<E> extends BoundedIterator<E> {
  declare protected readonly list: ListInArray<E>;

  override hasNext(): boolean {
    return this.position !== this.list.$items.length;
  }

  override next(): E {
    const { list, position } = this;
    checkUnchanged(list.modCount, this.expected);
    if (position >= list.$items.length) noSuchElement();
    this.current = this.position++;
    return list.$items[position];
  }
}

/** `for…of` on an ArrayList, without a Java iterator in between. It fails where that one would. */
export class NativeArrayListIterator<E> implements IterableIterator<E> {
  private position = 0;
  private readonly expected: number;

  constructor(private readonly list: ListInArray<E>) {
    this.expected = list.modCount;
  }

  next(): IteratorResult<E> {
    const items = this.list.$items;
    const done = this.position === items.length;
    if (!done) checkUnchanged(this.list.modCount, this.expected);
    return { done, value: done ? undefined : items[this.position++] } as IteratorResult<E>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
