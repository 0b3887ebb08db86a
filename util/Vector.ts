import { exhausted, indexAbove, indexAlone, indexNotBelow } from '../internal/messages/collections';
import { copyOutOfBounds } from '../internal/messages/system';
import { Serializable } from '../io/Serializable';
import { ArrayIndexOutOfBoundsException } from '../lang/ArrayIndexOutOfBoundsException';
import { Cloneable } from '../lang/Cloneable';
import { IndexOutOfBoundsException } from '../lang/IndexOutOfBoundsException';
import { intArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { callbackArg, implement } from '../lang/support/classes/interfaces';
import { shallowCopy } from '../lang/support/classes/shallowCopy';
import { System } from '../lang/System';
import { AbstractList } from './AbstractList';
import type { Enumeration } from './Enumeration';
import type { Iterator } from './Iterator';
import { List } from './List';
import type { ListIterator } from './ListIterator';
import { NoSuchElementException } from './NoSuchElementException';
import { RandomAccess } from './RandomAccess';
import { orderArg, type Action, type Operator, type Order, type Test } from './support/collections/callbacks';
import {
  checkCapacity,
  checkSize,
  checkUnchanged,
  listCapacityArg,
  noSuchElement,
  slotArg,
  subListArgs,
} from './support/collections/checks';
import { IteratorEnumeration } from './support/collections/enumerations';
import { elementsArg, type Elements } from './support/collections/sources';
import { isSizing } from './support/hashing/sizing';
import { BoundedIterator } from './support/lists/arrayListIterators';
import { indexIn, lastIndexIn, survivors } from './support/lists/slices';

/** Checks an index against the number of elements. A negative one fails in the array, whose length it then names. */
function elementArg(value: unknown, count: number, slots: unknown[], message?: typeof indexNotBelow): number {
  const index = intArg(value, 'Vector');
  if (index >= count) throw new ArrayIndexOutOfBoundsException(message ? message(index, count) : index);
  return slotArg(index, slots.length, 'Vector');
}

/** The forerunner of ArrayList, whose capacity can be seen. */
export class Vector<E> extends AbstractList<E> {
  static {
    declareClass(this, 'java.util.Vector');
    implement(this, List, RandomAccess, Cloneable, Serializable);
  }

  /** As long as the capacity, with null after the elements. */
  protected elementData: unknown[];
  protected elementCount = 0;
  /** How much the capacity grows by. If this is not positive, it doubles. */
  protected capacityIncrement = 0;

  constructor(capacity?: number, capacityIncrement?: number);
  constructor(elements: Elements<E>);
  constructor(...args: unknown[]) {
    super();
    const method = 'new Vector';
    if (isSizing(args)) {
      this.elementData = [];
      this.$setCapacity(args.length ? listCapacityArg(args[0], method) : 10);
      if (args.length > 1) this.capacityIncrement = intArg(args[1], method);
    } else {
      this.elementData = elementsArg(args[0] as Elements<E>, method);
      this.elementCount = this.elementData.length;
    }
  }

  /** @internal */
  $setCapacity(capacity: number): void {
    checkSize(capacity);
    const kept = this.elementData.slice(0, capacity);
    this.elementData = kept.concat(new Array(capacity - kept.length).fill(null));
  }

  /** @internal */
  $reserve(count: number): void {
    const { length } = this.elementData;
    if (count > length)
      this.$setCapacity(Math.max(count, length + (this.capacityIncrement > 0 ? this.capacityIncrement : length)));
  }

  /** @internal Replaces the elements from `start` up to `end`. */
  $splice(start: number, end: number, elements: readonly unknown[]): void {
    const count = this.elementCount;
    const change = elements.length - (end - start);
    this.modCount++;
    this.$reserve(count + change);
    const slots = this.elementData;
    if (change > 0) for (let index = count - 1; index >= end; index--) slots[index + change] = slots[index];
    else for (let index = end; index < count; index++) slots[index + change] = slots[index];
    for (let index = count + change; index < count; index++) slots[index] = null;
    for (let index = 0; index < elements.length; index++) slots[start + index] = elements[index] ?? null;
    this.elementCount += change;
  }

  size(): number {
    return this.elementCount;
  }

  capacity(): number {
    return this.elementData.length;
  }

  ensureCapacity(minCapacity: number): void {
    const capacity = intArg(minCapacity, 'Vector.ensureCapacity');
    if (capacity <= 0) return;
    checkCapacity(capacity);
    this.modCount++;
    this.$reserve(capacity);
  }

  trimToSize(): void {
    this.modCount++;
    this.$setCapacity(this.elementCount);
  }

  /** Cuts the vector short, or lengthens it with null. */
  setSize(newSize: number): void {
    const size = intArg(newSize, 'Vector.setSize');
    this.modCount++;
    if (size < 0) slotArg(size, this.elementData.length, 'Vector.setSize');
    checkCapacity(size);
    this.$reserve(size);
    this.elementData.fill(null, size, this.elementCount);
    this.elementCount = size;
  }

  get(index: number): E {
    return this.elementData[elementArg(index, this.elementCount, this.elementData)] as E;
  }

  elementAt(index: number): E {
    return this.elementData[elementArg(index, this.elementCount, this.elementData, indexNotBelow)] as E;
  }

  firstElement(): E {
    return this.elementCount ? (this.elementData[0] as E) : noSuchElement();
  }

  lastElement(): E {
    return this.elementCount ? (this.elementData[this.elementCount - 1] as E) : noSuchElement();
  }

  override set(index: number, element: E): E {
    const checked = elementArg(index, this.elementCount, this.elementData);
    const old = this.elementData[checked] as E;
    this.elementData[checked] = element ?? null;
    return old;
  }

  setElementAt(element: E, index: number): void {
    this.elementData[elementArg(index, this.elementCount, this.elementData, indexNotBelow)] = element ?? null;
  }

  override add(index: number, element: E): void;
  override add(element: E): boolean;
  override add(first: E | number, element?: E): boolean | void {
    if (arguments.length > 1) return this.insertElementAt(element!, first as number);
    this.$splice(this.elementCount, this.elementCount, [first]);
    return true;
  }

  addElement(element: E): void {
    this.$splice(this.elementCount, this.elementCount, [element]);
  }

  insertElementAt(element: E, index: number): void {
    const position = intArg(index, 'Vector.insertElementAt');
    if (position > this.elementCount) throw new ArrayIndexOutOfBoundsException(indexAbove(position, this.elementCount));
    if (position < 0) {
      this.modCount++;
      this.$reserve(this.elementCount + 1);
      throw new ArrayIndexOutOfBoundsException(
        copyOutOfBounds('source', position, 'object array', this.elementData.length),
      );
    }
    this.$splice(position, position, [element]);
  }

  override addAll(index: number, elements: Elements<E>): boolean;
  override addAll(elements: Elements<E>): boolean;
  override addAll(first: Elements<E> | number, elements?: Elements<E>): boolean {
    const position = arguments.length > 1 ? intArg(first, 'Vector.addAll') : this.elementCount;
    if (position < 0 || position > this.elementCount) throw new ArrayIndexOutOfBoundsException(position);
    const added = elementsArg(arguments.length > 1 ? elements! : (first as Elements<E>), 'Vector.addAll');
    this.$splice(position, position, added);
    return added.length > 0;
  }

  override remove(index: number): E;
  override remove(value: unknown): boolean;
  override remove(value: unknown): E | boolean {
    if (typeof value !== 'number') return this.remove$Object(value);
    this.modCount++;
    const index = elementArg(value, this.elementCount, this.elementData);
    const old = this.elementData[index] as E;
    this.$splice(index, index + 1, []);
    return old;
  }

  override remove$Object(value: unknown): boolean {
    return this.removeElement(value);
  }

  removeElement(value: unknown): boolean {
    this.modCount++;
    const index = this.indexOf(value);
    if (index >= 0) this.removeElementAt(index);
    return index >= 0;
  }

  removeElementAt(index: number): void {
    if (intArg(index, 'Vector.removeElementAt') < 0) throw new ArrayIndexOutOfBoundsException(index);
    const checked = elementArg(index, this.elementCount, this.elementData, indexNotBelow);
    this.$splice(checked, checked + 1, []);
  }

  removeAllElements(): void {
    this.$splice(0, this.elementCount, []);
  }

  override clear(): void {
    this.removeAllElements();
  }

  protected override removeRange(fromIndex: number, toIndex: number): void {
    this.$splice(...subListArgs(fromIndex, toIndex, this.elementCount), []);
  }

  override removeIf(filter: Test<E>): boolean {
    return this.$removeWhere(callbackArg(filter, 'test', 'Vector.removeIf'));
  }

  /** @internal */
  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$removeWithin(0, this.elementCount, test) > 0;
  }

  /** @internal */
  $removeWithin(start: number, end: number, test: (element: E) => boolean): number {
    const expected = this.modCount;
    const kept = survivors(this.elementData as E[], start, end, test);
    checkUnchanged(this.modCount, expected);
    if (kept.length < end - start) this.$splice(start, end, kept);
    return end - start - kept.length;
  }

  override contains(value: unknown): boolean {
    return this.indexOf(value, 0) >= 0;
  }

  override indexOf(value: unknown, fromIndex = 0): number {
    const start = intArg(fromIndex, 'Vector.indexOf');
    if (start < 0) slotArg(start, this.elementData.length, 'Vector.indexOf');
    return indexIn(this.elementData, value, start, this.elementCount);
  }

  override lastIndexOf(value: unknown, fromIndex = this.elementCount - 1): number {
    const start = intArg(fromIndex, 'Vector.lastIndexOf');
    if (start >= this.elementCount) throw new IndexOutOfBoundsException(indexNotBelow(start, this.elementCount));
    return lastIndexIn(this.elementData, value, 0, start + 1);
  }

  /** Unlike an iterator, this does not fail when the vector changes. */
  elements(): Enumeration<E> {
    let position = 0;
    return new IteratorEnumeration({
      hasNext: () => position < this.elementCount,
      next: () => {
        if (position >= this.elementCount) throw new NoSuchElementException(exhausted('Vector'));
        return this.elementData[position++] as E;
      },
    });
  }

  override iterator(): Iterator<E> {
    return new BoundedIterator(this.$counted, 0);
  }

  override listIterator(index = 0): ListIterator<E> {
    const position = intArg(index, 'Vector.listIterator');
    if (position < 0 || position > this.elementCount) throw new IndexOutOfBoundsException(indexAlone(position));
    return new BoundedIterator(this.$counted, position);
  }

  override forEach(action: Action<E>): void {
    this.iterator().forEachRemaining(action);
  }

  override replaceAll(operator: Operator<E>): void {
    super.replaceAll(operator);
    this.modCount++;
  }

  override sort(comparator?: Order<E>): void {
    const expected = this.modCount;
    const sorted = this.$elements().sort(orderArg(comparator, 'List.sort'));
    checkUnchanged(this.modCount, expected);
    this.$splice(0, sorted.length, sorted);
  }

  /** @internal */
  override $elements(): E[] {
    return this.elementData.slice(0, this.elementCount) as E[];
  }

  copyInto(target: unknown[]): void {
    System.arraycopy(this.elementData, 0, target, 0, this.elementCount);
  }

  clone(): Vector<E> {
    return Object.assign(shallowCopy(this), { elementData: this.$elements() });
  }
}
