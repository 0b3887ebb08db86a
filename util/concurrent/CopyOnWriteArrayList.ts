import { Serializable } from '../../io/Serializable';
import { Cloneable } from '../../lang/Cloneable';
import { IndexOutOfBoundsException } from '../../lang/IndexOutOfBoundsException';
import { intArg } from '../../lang/support/arguments/arguments';
import { declareClass } from '../../lang/support/classes/classInfo';
import { callbackArg, implement } from '../../lang/support/classes/interfaces';
import { shallowCopy } from '../../lang/support/classes/shallowCopy';
import { streamParts } from '../../lang/support/deferred/streams';
import type { Iterator } from '../Iterator';
import { List } from '../List';
import type { ListIterator } from '../ListIterator';
import { RandomAccess } from '../RandomAccess';
import type { Spliterator } from '../Spliterator';
import { BaseCollection } from '../support/collections/BaseCollection';
import { orderArg, type Operator, type Order, type Test } from '../support/collections/callbacks';
import { checkSize, checkUnchanged, NULL, positionArg, slotArg, strictIndexArg } from '../support/collections/checks';
import { listEquals, listHash } from '../support/collections/contents';
import { SnapshotIterator } from '../support/collections/iterators';
import { elementsArg, type Elements } from '../support/collections/sources';
import type { CountedList } from '../support/lists/listIterators';
import { indexIn, lastIndexIn, survivors } from '../support/lists/slices';
import { RandomAccessSubList } from '../support/lists/SubList';
import { IMMUTABLE, ORDERED } from '../support/spliterators/characteristics';

/** Its iterators are snapshots too. */
class SnapshotSubList<E> extends RandomAccessSubList<E> {
  static {
    declareClass(this, 'java.util.concurrent.CopyOnWriteArrayList$COWSubList');
  }

  declare readonly root: CountedList<E> & CopyOnWriteArrayList<E>;

  protected override locate(index: number, method: string): number {
    return super.locate(strictIndexArg(index, this.length, method), method);
  }

  /** Puts the part's elements through a function that keeps their number. */
  private rewrite(change: (items: E[]) => E[]): void {
    this.root.$splice(this.offset, this.offset + this.length, change(this.toArray()));
    this.resized(0);
  }

  override set(index: number, element: E): E {
    const old = super.set(index, element);
    this.resized(0);
    return old;
  }

  override listIterator(index = 0): ListIterator<E> {
    this.check();
    const position = this.locatePosition(index, 'List.listIterator');
    return new SnapshotIterator(this.root.$items, position, this.offset, this.offset + this.length);
  }

  override spliterator(): Spliterator<E> {
    return streamParts().Spliterators.spliterator(this.toArray(), IMMUTABLE | ORDERED) as Spliterator<E>;
  }

  /** A part of this part does not keep this one up to date. */
  override subList(fromIndex: number, toIndex: number): List<E> {
    const [from, to] = [intArg(fromIndex, 'List.subList'), intArg(toIndex, 'List.subList')];
    if (from < 0 || to > this.size()) throw new IndexOutOfBoundsException();
    return this.root.subList(this.offset + from, this.offset + to);
  }

  override remove$Object(value: unknown): boolean {
    const index = this.indexOf(value);
    if (index >= 0) this.remove(index);
    return index >= 0;
  }

  override replaceAll(operator: Operator<E>): void {
    const apply = callbackArg(operator, 'apply', 'List.replaceAll');
    this.rewrite((items) => items.map((element) => apply(element) ?? NULL));
  }

  override sort(comparator?: Order<E>): void {
    this.rewrite((items) => items.sort(orderArg(comparator, 'List.sort')));
  }
}

export interface CopyOnWriteArrayList<E> extends List<E> {}

/** A list that copies its array at each change, so that an iterator sees the list as it was when it began. */
export class CopyOnWriteArrayList<E> extends BaseCollection<E> {
  static {
    declareClass(this, 'java.util.concurrent.CopyOnWriteArrayList');
    implement(this, List, RandomAccess, Cloneable, Serializable);
  }

  /** @internal */
  $items: readonly E[] = [];
  /** @internal Counts the copies, for the sublists. */
  modCount = 0;

  constructor(elements?: Elements<E>) {
    super();
    if (arguments.length) this.$items = elementsArg(elements!, 'new CopyOnWriteArrayList');
  }

  /** @internal Replaces the elements from `start` up to `end`. */
  $splice(start: number, end: number, elements: readonly E[]): void {
    const items = this.$items;
    checkSize(items.length + elements.length - (end - start));
    this.$items = items.slice(0, start).concat(elements, items.slice(end));
    this.modCount++;
  }

  /** @internal */
  removeRange(fromIndex: number, toIndex: number): void {
    this.$splice(fromIndex, toIndex, []);
  }

  size(): number {
    return this.$items.length;
  }

  get(index: number): E {
    return this.$items[slotArg(index, this.$items.length, 'List.get')];
  }

  set(index: number, element: E): E {
    const checked = slotArg(index, this.$items.length, 'List.set');
    const old = this.$items[checked];
    if (!Object.is(old, element)) this.$splice(checked, checked + 1, [element ?? NULL]);
    return old;
  }

  override add(index: number, element: E): void;
  override add(element: E): boolean;
  override add(first: E | number, element?: E): boolean | void {
    const { length } = this.$items;
    const position = arguments.length > 1 ? positionArg(first, length, 'List.add') : length;
    this.$splice(position, position, [(arguments.length > 1 ? element : (first as E)) ?? NULL]);
    if (arguments.length < 2) return true;
  }

  override addAll(index: number, elements: Elements<E>): boolean;
  override addAll(elements: Elements<E>): boolean;
  override addAll(first: Elements<E> | number, elements?: Elements<E>): boolean {
    const added = elementsArg(arguments.length > 1 ? elements! : (first as Elements<E>), 'List.addAll');
    const position = arguments.length > 1 ? positionArg(first, this.size(), 'List.addAll') : this.size();
    if (added.length) this.$splice(position, position, added);
    return added.length > 0;
  }

  addIfAbsent(element: E): boolean {
    return this.addAllAbsent([element]) > 0;
  }

  /** Gives how many were added. */
  addAllAbsent(elements: Elements<E>): number {
    const items = this.$elements();
    for (const element of elementsArg(elements, 'CopyOnWriteArrayList.addAllAbsent')) {
      if (indexIn(items, element, 0, items.length) < 0) items.push(element);
    }
    const { length } = this.$items;
    if (items.length > length) this.$splice(0, length, items);
    return items.length - length;
  }

  /** A bare number is an index. Anything else, a box included, is the element to remove. */
  override remove(index: number): E;
  override remove(value: unknown): boolean;
  override remove(value: unknown): E | boolean {
    if (typeof value !== 'number') return this.remove$Object(value);
    const old = this.$items[slotArg(value, this.$items.length, 'List.remove')];
    this.removeRange(value, value + 1);
    return old;
  }

  remove$Object(value: unknown): boolean {
    const index = indexIn(this.$items, value, 0, this.$items.length);
    if (index >= 0) this.removeRange(index, index + 1);
    return index >= 0;
  }

  override removeIf(filter: Test<E>): boolean {
    return this.$removeWhere(callbackArg(filter, 'test', 'List.removeIf'));
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$removeWithin(0, this.$items.length, test) > 0;
  }

  /** @internal */
  $removeWithin(start: number, end: number, test: (element: E) => boolean): number {
    const expected = this.modCount;
    const kept = survivors(this.$items, start, end, test);
    checkUnchanged(this.modCount, expected);
    if (kept.length < end - start) this.$splice(start, end, kept);
    return end - start - kept.length;
  }

  override clear(): void {
    if (this.$items.length) this.removeRange(0, this.$items.length);
  }

  replaceAll(operator: Operator<E>): void {
    const apply = callbackArg(operator, 'apply', 'List.replaceAll');
    const items = this.$items.map((element) => apply(element) ?? NULL);
    this.$splice(0, this.$items.length, items);
  }

  sort(comparator?: Order<E>): void {
    const items = this.$elements().sort(orderArg(comparator, 'List.sort'));
    this.$splice(0, this.$items.length, items);
  }

  indexOf(value: unknown, fromIndex = 0): number {
    const start = intArg(fromIndex, 'List.indexOf');
    if (start < 0) slotArg(start, this.$items.length, 'List.indexOf');
    return indexIn(this.$items, value, start, this.$items.length);
  }

  lastIndexOf(value: unknown, fromIndex = this.$items.length - 1): number {
    const start = intArg(fromIndex, 'List.lastIndexOf');
    if (start >= 0) slotArg(start, this.$items.length, 'List.lastIndexOf');
    return lastIndexIn(this.$items, value, 0, start + 1);
  }

  iterator(): Iterator<E> {
    return new SnapshotIterator(this.$items);
  }

  listIterator(index = 0): ListIterator<E> {
    return new SnapshotIterator(this.$items, positionArg(index, this.$items.length, 'List.listIterator'));
  }

  override spliterator(): Spliterator<E> {
    return streamParts().Spliterators.spliterator(this.$items as E[], IMMUTABLE | ORDERED) as Spliterator<E>;
  }

  subList(fromIndex: number, toIndex: number): List<E> {
    const [from, to] = [intArg(fromIndex, 'List.subList'), intArg(toIndex, 'List.subList')];
    if (from < 0 || from > to || to > this.$items.length) throw new IndexOutOfBoundsException();
    return new SnapshotSubList<E>(this, null, from, to - from);
  }

  /** @internal */
  override $elements(): E[] {
    return this.$items.slice();
  }

  clone(): CopyOnWriteArrayList<E> {
    return shallowCopy(this);
  }

  override equals(other: unknown): boolean {
    return listEquals(this, other);
  }

  override hashCode(): number {
    return listHash(this);
  }
}
