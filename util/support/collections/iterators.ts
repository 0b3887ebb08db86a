import { IllegalStateException } from '../../../lang/IllegalStateException';
import { implement } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { Iterator } from '../../Iterator';
import { ListIterator } from '../../ListIterator';
import { NoSuchElementException } from '../../NoSuchElementException';
import { noSuchElement, NULL, unsupported } from './checks';

export interface BaseIterator<E> extends Iterator<E> {}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- The merged interface uses it.
export abstract class BaseIterator<E> extends JavaObject {
  static {
    implement(this, Iterator);
  }
}

export interface BaseListIterator<E> extends ListIterator<E> {}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- The merged interface uses it.
export abstract class BaseListIterator<E> extends JavaObject {
  static {
    implement(this, ListIterator);
  }

  previousIndex(): number {
    return this.nextIndex() - 1;
  }

  hasPrevious(): boolean {
    return this.nextIndex() !== 0;
  }
}

export class FunctionIterator<E> extends BaseIterator<E> {
  constructor(
    private readonly more: () => boolean,
    private readonly take: () => E,
    private readonly drop?: () => void,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.more();
  }

  next(): E {
    return this.take();
  }

  override remove(): void {
    if (this.drop) this.drop();
    else super.remove();
  }
}

export const mapIterator = <T, E>(source: Iterator<T>, convert: (element: T) => E): Iterator<E> =>
  new FunctionIterator(
    () => source.hasNext(),
    () => convert(source.next()),
    () => source.remove(),
  );

/** Walks a list iterator from where it stands to the list's start. */
export const backwardIterator = <E>(source: ListIterator<E>): Iterator<E> =>
  new FunctionIterator(
    () => source.hasPrevious(),
    () => source.previous(),
    () => source.remove(),
  );

/** Walks a part of an array that does not change. Its indexes count from `start`. */
export class SnapshotIterator<E> extends BaseListIterator<E> {
  constructor(
    private readonly items: readonly E[],
    private position = 0,
    private readonly start = 0,
    private readonly end = items.length,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.position < this.end;
  }

  next(): E {
    if (this.position >= this.end) throw new NoSuchElementException();
    return this.items[this.position++];
  }

  previous(): E {
    if (this.position <= this.start) throw new NoSuchElementException();
    return this.items[--this.position];
  }

  nextIndex(): number {
    return this.position - this.start;
  }

  override remove(): void {
    unsupported();
  }

  set(): void {
    unsupported();
  }

  add(): void {
    unsupported();
  }
}

class EmptyIterator extends SnapshotIterator<never> {
  override remove(): void {
    throw new IllegalStateException();
  }

  override set(): void {
    throw new IllegalStateException();
  }
}

export const emptyIterator = <E>(): ListIterator<E> => new EmptyIterator([]);

export class ArrayIterator<E> extends BaseIterator<E> {
  private position = 0;

  constructor(private readonly array: readonly E[]) {
    super();
  }

  hasNext(): boolean {
    return this.position < this.array.length;
  }

  next(): E {
    return this.hasNext() ? (this.array[this.position++] ?? NULL) : noSuchElement();
  }
}
