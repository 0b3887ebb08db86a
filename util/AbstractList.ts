import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { AbstractCollection } from './AbstractCollection';
import type { Iterator } from './Iterator';
import { List } from './List';
import type { ListIterator } from './ListIterator';
import { RandomAccess } from './RandomAccess';
import { positionArg, subListArgs, unsupported } from './support/collections/checks';
import { listEquals, listHash, takeNext } from './support/collections/contents';
import { collectionArg, type Elements } from './support/collections/sources';
import { indexByIterator, IndexIterator, lastIndexByIterator, type CountedList } from './support/lists/listIterators';
import { RandomAccessSubList, SubList } from './support/lists/SubList';

export interface AbstractList<E> extends List<E> {}

/**
 * A list made from `get` and `size`. Override `set` to let it change, and `add(index, element)` and `remove(index)` to
 * let it change size. An override in JavaScript replaces all of a name's overloads, so pass the others to `super`.
 */
export abstract class AbstractList<E> extends AbstractCollection<E> {
  static {
    declareClass(this, 'java.util.AbstractList');
    implement(this, List);
  }

  /** Counts the changes of size. An iterator or a sublist fails when it sees one that it did not make. */
  protected modCount = 0;

  /** @internal */
  get $counted(): CountedList<E> {
    return this as unknown as CountedList<E>;
  }

  abstract get(index: number): E;

  set(index: number, element: E): E;
  set(): E {
    return unsupported();
  }

  override add(index: number, element: E): void;
  override add(element: E): boolean;
  override add(first: E | number): boolean | void {
    if (arguments.length > 1) unsupported();
    this.add(this.size(), first as E);
    return true;
  }

  override addAll(index: number, elements: Elements<E>): boolean;
  override addAll(elements: Elements<E>): boolean;
  override addAll(first: Elements<E> | number, elements?: Elements<E>): boolean {
    if (arguments.length < 2) return super.addAll(first as Elements<E>);
    const start = positionArg(first, this.size(), 'List.addAll');
    let position = start;
    for (const element of collectionArg(elements!, 'List.addAll')) this.add(position++, element);
    return position > start;
  }

  /** A bare number is an index. Anything else, a box included, is the element to remove. */
  override remove(index: number): E;
  override remove(value: unknown): boolean;
  override remove(value: unknown): E | boolean {
    return typeof value === 'number' ? unsupported() : this.remove$Object(value);
  }

  remove$Object(value: unknown): boolean {
    return super.remove(value);
  }

  override clear(): void {
    this.removeRange(0, this.size());
  }

  protected removeRange(fromIndex: number, toIndex: number): void {
    const iterator = this.listIterator(fromIndex);
    for (let count = toIndex - fromIndex; count > 0; count--) takeNext(iterator);
  }

  indexOf(value: unknown): number {
    return indexByIterator(this, value);
  }

  lastIndexOf(value: unknown): number {
    return lastIndexByIterator(this, value);
  }

  iterator(): Iterator<E> {
    return new IndexIterator(this.$counted, 0);
  }

  listIterator(index?: number): ListIterator<E> {
    if (!arguments.length) return this.listIterator(0);
    return new IndexIterator(this.$counted, positionArg(index, this.size(), 'List.listIterator'));
  }

  subList(fromIndex: number, toIndex: number): List<E> {
    const [from, to] = subListArgs(fromIndex, toIndex, this.size());
    const Part = this instanceof RandomAccess ? RandomAccessSubList : SubList;
    return new Part<E>((this as AbstractList<E>).$counted, null, from, to - from);
  }

  override equals(other: unknown): boolean {
    return listEquals(this, other);
  }

  override hashCode(): number {
    return listHash(this);
  }
}
