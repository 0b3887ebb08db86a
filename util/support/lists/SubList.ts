import { declareClass, isInstanceOf } from '../../../lang/support/classes/classInfo';
import { callbackArg, implement } from '../../../lang/support/classes/interfaces';
import { AbstractCollection } from '../../AbstractCollection';
import type { Iterator } from '../../Iterator';
import { List } from '../../List';
import type { ListIterator } from '../../ListIterator';
import { RandomAccess } from '../../RandomAccess';
import type { Test } from '../collections/callbacks';
import { checkUnchanged, indexArg, noSuchElement, positionArg, subListArgs } from '../collections/checks';
import { listEquals, listHash } from '../collections/contents';
import { BaseListIterator } from '../collections/iterators';
import { elementsArg, type Elements } from '../collections/sources';
import { immutableList } from './immutableList';
import { indexByIterator, lastIndexByIterator, type CountedList } from './listIterators';

class SubListIterator<E> extends BaseListIterator<E> {
  constructor(
    private readonly part: SubList<E>,
    private readonly source: ListIterator<E>,
  ) {
    super();
  }

  hasNext(): boolean {
    const left = this.part.length - this.nextIndex();
    // If the part has shrunk past it, only ArrayList's iterator goes on, to fail in `next`.
    return left > 0 || (left < 0 && isInstanceOf(this.part.root, 'java.util.ArrayList'));
  }

  nextIndex(): number {
    return this.source.nextIndex() - this.part.offset;
  }

  next(): E {
    return this.hasNext() ? this.source.next() : noSuchElement();
  }

  previous(): E {
    return this.hasPrevious() ? this.source.previous() : noSuchElement();
  }

  override remove(): void {
    this.source.remove();
    this.part.resized(-1);
  }

  set(element: E): void {
    this.source.set(element);
  }

  add(element: E): void {
    this.source.add(element);
    this.part.resized(1);
  }
}

export interface SubList<E> extends List<E> {}

/** A live part of a list. It fails once the list has changed size other than through it, or through a part of it. */
export class SubList<E> extends AbstractCollection<E> {
  static {
    declareClass(this, 'java.util.AbstractList$SubList');
    implement(this, List);
  }

  private expected: number;

  constructor(
    readonly root: CountedList<E>,
    private readonly parent: SubList<E> | null,
    readonly offset: number,
    public length: number,
  ) {
    super();
    this.expected = parent ? parent.expected : root.modCount;
  }

  protected check(): void {
    checkUnchanged(this.root.modCount, this.expected);
  }

  /** Takes note of a change made through this part, which the parts that contain it share. */
  resized(change: number): void {
    this.length += change;
    this.expected = this.root.modCount;
    this.parent?.resized(change);
  }

  /** An element's index in the whole list. */
  protected locate(index: number, method: string): number {
    const checked = indexArg(index, this.length, method);
    this.check();
    return this.offset + checked;
  }

  protected locatePosition(index: unknown, method: string): number {
    const checked = positionArg(index, this.length, method);
    this.check();
    return this.offset + checked;
  }

  size(): number {
    this.check();
    return this.length;
  }

  get(index: number): E {
    return this.root.get(this.locate(index, 'List.get'));
  }

  set(index: number, element: E): E {
    return this.root.set(this.locate(index, 'List.set'), element);
  }

  override add(index: number, element: E): void;
  override add(element: E): boolean;
  override add(first: E | number, element?: E): boolean | void {
    if (arguments.length < 2) {
      this.add(this.size(), first as E);
      return true;
    }
    this.root.add(this.locatePosition(first, 'List.add'), element!);
    this.resized(1);
  }

  override addAll(index: number, elements: Elements<E>): boolean;
  override addAll(elements: Elements<E>): boolean;
  override addAll(first: Elements<E> | number, elements?: Elements<E>): boolean {
    if (arguments.length < 2) return this.addAll(this.length, first as Elements<E>);
    const position = positionArg(first, this.length, 'List.addAll');
    const items = elementsArg(elements!, 'List.addAll');
    if (!items.length) return false;
    this.root.addAll(this.locatePosition(position, 'List.addAll'), immutableList(items, true));
    this.resized(items.length);
    return true;
  }

  override remove(index: number): E;
  override remove(value: unknown): boolean;
  override remove(value: unknown): E | boolean {
    if (typeof value !== 'number') return this.remove$Object(value);
    const old = this.root.remove(this.locate(value, 'List.remove'));
    this.resized(-1);
    return old;
  }

  override clear(): void {
    this.root.removeRange(this.offset, this.offset + this.size());
    this.resized(-this.length);
  }

  override removeIf(filter: Test<E>): boolean {
    this.check();
    return this.$removeWhere(callbackArg(filter, 'test', 'List.removeIf'));
  }

  override $removeWhere(test: (element: E) => boolean): boolean {
    if (!this.root.$removeWithin) return super.$removeWhere(test);
    const count = this.root.$removeWithin(this.offset, this.offset + this.size(), test);
    this.resized(-count);
    return count > 0;
  }

  indexOf(value: unknown): number {
    return indexByIterator(this, value);
  }

  lastIndexOf(value: unknown): number {
    return lastIndexByIterator(this, value);
  }

  iterator(): Iterator<E> {
    return this.listIterator();
  }

  listIterator(index = 0): ListIterator<E> {
    this.check();
    return new SubListIterator(this, this.root.listIterator(this.locatePosition(index, 'List.listIterator')));
  }

  subList(fromIndex: number, toIndex: number): List<E> {
    const [from, to] = subListArgs(fromIndex, toIndex, this.length);
    return new (this.constructor as typeof SubList<E>)(this.root, this, this.offset + from, to - from);
  }

  override equals(other: unknown): boolean {
    return listEquals(this, other);
  }

  override hashCode(): number {
    return listHash(this);
  }
}

export class RandomAccessSubList<E> extends SubList<E> {
  static {
    declareClass(this, 'java.util.AbstractList$RandomAccessSubList');
    implement(this, RandomAccess);
  }
}
