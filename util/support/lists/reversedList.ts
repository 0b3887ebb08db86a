import { badRange } from '../../../internal/messages/arguments';
import { IndexOutOfBoundsException } from '../../../lang/IndexOutOfBoundsException';
import { intArg } from '../../../lang/support/arguments/arguments';
import type { Iterator } from '../../Iterator';
import { List } from '../../List';
import type { ListIterator } from '../../ListIterator';
import { RandomAccess } from '../../RandomAccess';
import { BaseCollection } from '../collections/BaseCollection';
import { orderArg, type Operator, type Order, type Test } from '../collections/callbacks';
import { indexArg, positionArg } from '../collections/checks';
import { link, LIST_CHANGES, refuse } from '../collections/classes';
import { listEquals, listHash } from '../collections/contents';
import { BaseListIterator } from '../collections/iterators';
import { elementsArg, type Elements } from '../collections/sources';
import { immutableList } from './immutableList';

class ReversedIterator<E> extends BaseListIterator<E> {
  constructor(
    private readonly source: ListIterator<E>,
    /** The list's size, as far as this iterator knows. */
    private size: number,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasPrevious();
  }

  override hasPrevious(): boolean {
    return this.source.hasNext();
  }

  next(): E {
    return this.source.previous();
  }

  previous(): E {
    return this.source.next();
  }

  nextIndex(): number {
    return this.size - this.source.nextIndex();
  }

  override remove(): void {
    this.source.remove();
    this.size--;
  }

  set(element: E): void {
    this.source.set(element);
  }

  add(element: E): void {
    this.source.add(element);
    this.source.previous();
    this.size++;
  }
}

interface ReversedList<E> extends List<E> {}

class ReversedList<E> extends BaseCollection<E> {
  constructor(
    private readonly list: List<E>,
    private readonly modifiable: boolean,
  ) {
    super();
    link(ReversedList, 'java.util.ReverseOrderListView', List);
  }

  /** Where an element of this view is in the list. */
  private mirror(index: number, method: string): number {
    const size = this.size();
    return size - 1 - indexArg(index, size, method);
  }

  private mirrorPosition(index: unknown, method: string): number {
    const size = this.size();
    return size - positionArg(index, size, method);
  }

  size(): number {
    return this.list.size();
  }

  get(index: number): E {
    return this.list.get(this.mirror(index, 'List.get'));
  }

  set(index: number, element: E): E {
    return this.list.set(this.mirror(index, 'List.set'), element);
  }

  override add(index: number, element: E): void;
  override add(element: E): boolean;
  override add(first: E | number, element?: E): boolean | void {
    if (arguments.length > 1) return this.list.add(this.mirrorPosition(first, 'List.add'), element!);
    this.list.add(0, first as E);
    return true;
  }

  override addAll(index: number, elements: Elements<E>): boolean;
  override addAll(elements: Elements<E>): boolean;
  override addAll(first: Elements<E> | number, elements?: Elements<E>): boolean {
    const position = arguments.length > 1 ? this.mirrorPosition(first, 'List.addAll') : 0;
    const items = elementsArg(arguments.length > 1 ? elements! : (first as Elements<E>), 'List.addAll');
    return items.length > 0 && this.list.addAll(position, immutableList(items.reverse(), true));
  }

  override remove(index: number): E;
  override remove(value: unknown): boolean;
  override remove(value: unknown): E | boolean {
    return typeof value === 'number' ? this.list.remove(this.mirror(value, 'List.remove')) : this.remove$Object(value);
  }

  override clear(): void {
    this.list.clear();
  }

  override contains(value: unknown): boolean {
    return this.list.contains(value);
  }

  indexOf(value: unknown): number {
    const index = this.list.lastIndexOf(value);
    return index < 0 ? -1 : this.size() - 1 - index;
  }

  lastIndexOf(value: unknown): number {
    const index = this.list.indexOf(value);
    return index < 0 ? -1 : this.size() - 1 - index;
  }

  override removeIf(filter: Test<E>): boolean {
    return this.list.removeIf(filter);
  }

  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.list instanceof BaseCollection ? this.list.$removeWhere(test) : super.$removeWhere(test);
  }

  remove$Object(value: unknown): boolean {
    const index = this.indexOf(value);
    if (index >= 0) this.remove(index);
    return index >= 0;
  }

  replaceAll(operator: Operator<E>): void {
    this.list.replaceAll(operator);
  }

  sort(comparator?: Order<E>): void {
    const compare = orderArg(comparator, 'List.sort');
    this.list.sort((a, b) => compare(b, a));
  }

  iterator(): Iterator<E> {
    return this.listIterator();
  }

  listIterator(index = 0): ListIterator<E> {
    return new ReversedIterator(this.list.listIterator(this.mirrorPosition(index, 'List.listIterator')), this.size());
  }

  subList(fromIndex: number, toIndex: number): List<E> {
    const [from, to, size] = [intArg(fromIndex, 'List.subList'), intArg(toIndex, 'List.subList'), this.size()];
    if (from < 0 || from > to || to > size) throw new IndexOutOfBoundsException(badRange(from, to, size));
    return reversedList(this.list.subList(size - to, size - from), this.modifiable);
  }

  reversed(): List<E> {
    return this.list;
  }

  override equals(other: unknown): boolean {
    return listEquals(this, other);
  }

  override hashCode(): number {
    return listHash(this);
  }
}

class ReversedArray<E> extends ReversedList<E> {
  constructor(list: List<E>, modifiable: boolean) {
    super(list, modifiable);
    link(ReversedArray, 'java.util.ReverseOrderListView$Rand', RandomAccess);
  }
}

class ReversedImmutableList<E> extends ReversedArray<E> {
  static {
    // These two throw NoSuchElementException first, if the list is empty.
    refuse(this, LIST_CHANGES.replace(' removeFirst removeLast', ''));
  }
}

export function reversedList<E>(list: List<E>, modifiable = true): List<E> {
  const View = !modifiable ? ReversedImmutableList : list instanceof RandomAccess ? ReversedArray : ReversedList;
  return new View<E>(list, modifiable);
}
