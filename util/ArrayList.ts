import { badRange } from '../internal/messages/arguments';
import { removalReversed } from '../internal/messages/collections';
import { Serializable } from '../io/Serializable';
import { ArrayIndexOutOfBoundsException } from '../lang/ArrayIndexOutOfBoundsException';
import { Cloneable } from '../lang/Cloneable';
import { IndexOutOfBoundsException } from '../lang/IndexOutOfBoundsException';
import { intArg, unbox } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { callbackArg, implement } from '../lang/support/classes/interfaces';
import { shallowCopy } from '../lang/support/classes/shallowCopy';
import { AbstractList } from './AbstractList';
import type { Iterator } from './Iterator';
import { List } from './List';
import type { ListIterator } from './ListIterator';
import { RandomAccess } from './RandomAccess';
import { orderArg, type Action, type Operator, type Order, type Test } from './support/collections/callbacks';
import {
  checkCapacity,
  checkSize,
  checkUnchanged,
  indexArg,
  listCapacityArg,
  noSuchElement,
  NULL,
  positionArg,
} from './support/collections/checks';
import { NativeIterator } from './support/collections/NativeIterator';
import { elementsArg, type Elements } from './support/collections/sources';
import { ArrayListIterator, NativeArrayListIterator, type ListInArray } from './support/lists/arrayListIterators';
import { indexIn, lastIndexIn, replaceSlice, survivors } from './support/lists/slices';

/**
 * A list in an array.
 *
 * @example
 * const names = new ArrayList(['b', 'a']);
 * names.sort(null);
 * [...names]; // [ 'a', 'b' ]
 */
export class ArrayList<E> extends AbstractList<E> {
  static {
    declareClass(this, 'java.util.ArrayList');
    implement(this, List, RandomAccess, Cloneable, Serializable);
  }

  /** @internal */
  $items: E[] = [];

  constructor(capacityOrElements?: number | Elements<E>) {
    super();
    if (!arguments.length) return;
    if (typeof unbox(capacityOrElements) === 'number') listCapacityArg(capacityOrElements, 'new ArrayList');
    else this.$items = elementsArg(capacityOrElements as Elements<E>, 'new ArrayList');
  }

  size(): number {
    return this.$items.length;
  }

  override isEmpty(): boolean {
    return this.$items.length === 0;
  }

  get(index: number): E {
    return this.$items[indexArg(index, this.$items.length, 'List.get')];
  }

  override set(index: number, element: E): E {
    const checked = indexArg(index, this.$items.length, 'List.set');
    const old = this.$items[checked];
    this.$items[checked] = element ?? NULL;
    return old;
  }

  override add(index: number, element: E): void;
  override add(element: E): boolean;
  override add(first: E | number, element?: E): boolean | void {
    const items = this.$items;
    checkSize(items.length + 1);
    if (arguments.length > 1) return this.$insert(positionArg(first, items.length, 'List.add'), element!);
    this.modCount++;
    items.push((first as E) ?? NULL);
    return true;
  }

  /** @internal */
  $insert(position: number, element: E): void {
    this.modCount++;
    this.$items.splice(position, 0, element ?? NULL);
  }

  override addAll(index: number, elements: Elements<E>): boolean;
  override addAll(elements: Elements<E>): boolean;
  override addAll(first: Elements<E> | number, elements?: Elements<E>): boolean {
    const { length } = this.$items;
    const position = arguments.length > 1 ? positionArg(first, length, 'List.addAll') : length;
    const added = elementsArg(arguments.length > 1 ? elements! : (first as Elements<E>), 'List.addAll');
    this.modCount++;
    replaceSlice(this.$items, position, position, added);
    return added.length > 0;
  }

  override remove(index: number): E;
  override remove(value: unknown): boolean;
  override remove(value: unknown): E | boolean {
    if (typeof value !== 'number') return this.remove$Object(value);
    return this.$take(indexArg(value, this.$items.length, 'List.remove'));
  }

  override remove$Object(value: unknown): boolean {
    const index = indexIn(this.$items, value, 0, this.$items.length);
    if (index >= 0) this.$take(index);
    return index >= 0;
  }

  /** @internal */
  $take(index: number): E {
    const items = this.$items;
    this.modCount++;
    return index === items.length - 1 ? items.pop()! : index === 0 ? items.shift()! : items.splice(index, 1)[0];
  }

  override removeFirst(): E {
    return this.$items.length ? this.$take(0) : noSuchElement();
  }

  override removeLast(): E {
    return this.$items.length ? this.$take(this.$items.length - 1) : noSuchElement();
  }

  override removeIf(filter: Test<E>): boolean {
    return this.$removeWithin(0, this.$items.length, callbackArg(filter, 'test', 'List.removeIf')) > 0;
  }

  /** @internal Unlike `removeIf` this moves elements as it goes, which shows in `list.removeAll(list.subList(…))`. */
  override $removeWhere(test: (element: E) => boolean): boolean {
    const items = this.$items;
    let [kept, read] = [0, 0];
    try {
      for (; read < items.length; read++) if (!test(items[read])) items[kept++] = items[read];
    } finally {
      if (items.splice(kept, read - kept).length) this.modCount++;
    }
    return kept < read;
  }

  /** @internal */
  $removeWithin(start: number, end: number, test: (element: E) => boolean): number {
    const expected = this.modCount;
    const kept = survivors(this.$items, start, end, test);
    checkUnchanged(this.modCount, expected);
    if (kept.length === end - start) return 0;
    this.modCount++;
    replaceSlice(this.$items, start, end, kept);
    return end - start - kept.length;
  }

  protected override removeRange(fromIndex: number, toIndex: number): void {
    const [from, to] = [intArg(fromIndex, 'removeRange'), intArg(toIndex, 'removeRange')];
    if (from > to) throw new IndexOutOfBoundsException(removalReversed(from, to));
    if (from < 0 || to > this.$items.length)
      throw new ArrayIndexOutOfBoundsException(badRange(from, to, this.$items.length));
    this.modCount++;
    this.$items.splice(from, to - from);
  }

  override clear(): void {
    this.modCount++;
    this.$items = [];
  }

  override contains(value: unknown): boolean {
    return this.indexOf(value) >= 0;
  }

  override indexOf(value: unknown): number {
    return indexIn(this.$items, value, 0, this.$items.length);
  }

  override lastIndexOf(value: unknown): number {
    return lastIndexIn(this.$items, value, 0, this.$items.length);
  }

  /** @internal */
  override $elements(): E[] {
    return this.$items.slice();
  }

  override iterator(): Iterator<E> {
    return new ArrayListIterator(this.$counted, 0);
  }

  override listIterator(index = 0): ListIterator<E> {
    return new ArrayListIterator(this.$counted, positionArg(index, this.$items.length, 'List.listIterator'));
  }

  override [Symbol.iterator](): IterableIterator<E> {
    if (this.iterator !== ArrayList.prototype.iterator) return new NativeIterator(this.iterator());
    return new NativeArrayListIterator(this.$counted as ListInArray<E>);
  }

  override forEach(action: Action<E>): void {
    const accept = callbackArg(action, 'accept', 'List.forEach');
    const [items, expected] = [this.$items, this.modCount];
    for (let index = 0; index < items.length; index++) {
      accept(items[index]);
      checkUnchanged(this.modCount, expected);
    }
  }

  override replaceAll(operator: Operator<E>): void {
    const apply = callbackArg(operator, 'apply', 'List.replaceAll');
    const [items, expected] = [this.$items, this.modCount];
    for (let index = 0; index < items.length; index++) {
      const element = apply(items[index]);
      checkUnchanged(this.modCount, expected);
      items[index] = element ?? NULL;
    }
    this.modCount++;
  }

  override sort(comparator?: Order<E>): void {
    const expected = this.modCount;
    this.$items.sort(orderArg(comparator, 'List.sort'));
    checkUnchanged(this.modCount, expected);
    this.modCount++;
  }

  /** The engine manages the array's capacity, so this only refuses one that is absurd. */
  ensureCapacity(minCapacity: number): void {
    checkCapacity(intArg(minCapacity, 'ArrayList.ensureCapacity'));
  }

  trimToSize(): void {
    this.modCount++;
    this.$items = this.$items.slice();
  }

  clone(): ArrayList<E> {
    return Object.assign(shallowCopy(this), { $items: this.$items.slice(), modCount: 0 });
  }
}
