import { callbackArg, declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import type { ListIterator } from './ListIterator';
import { SequencedCollection } from './SequencedCollection';
import type { Spliterator } from './Spliterator';
import { orderArg, type Operator, type Order } from './support/collections/callbacks';
import { noSuchElement, unsupported } from './support/collections/checks';
import { removeFirstEqual } from './support/collections/contents';
import { elementsArg, type Elements } from './support/collections/sources';
import { spliteratorOf } from './support/collections/spliterators';
import { immutableList, isImmutableList } from './support/lists/immutableList';
import { reversedList } from './support/lists/reversedList';
import { ORDERED } from './support/spliterators/characteristics';

export interface List<E> extends SequencedCollection<E> {}

/** Elements at numbered positions. */
export abstract class List<E> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.List', () => [SequencedCollection]);
  }

  /** An unmodifiable list, which refuses null. */
  static of<E>(...elements: E[]): List<E> {
    return immutableList(elements);
  }

  static of$Object_A<E>(elements: E[]): List<E> {
    return immutableList(elementsArg(elements, 'List.of'));
  }

  static copyOf<E>(elements: Elements<E>): List<E> {
    return isImmutableList<E>(elements) ? elements : immutableList(elementsArg(elements, 'List.copyOf'));
  }

  abstract get(index: number): E;
  abstract set(index: number, element: E): E;
  abstract add(index: number, element: E): void;
  abstract add(element: E): boolean;
  abstract addAll(index: number, elements: Elements<E>): boolean;
  abstract addAll(elements: Elements<E>): boolean;
  abstract indexOf(value: unknown): number;
  abstract lastIndexOf(value: unknown): number;
  abstract listIterator(index?: number): ListIterator<E>;
  /** A live view of the elements from `fromIndex` up to, but not including, `toIndex`. */
  abstract subList(fromIndex: number, toIndex: number): List<E>;

  /** A bare number is an index. Anything else, a box included, is the element to remove. */
  remove(index: number): E;
  remove(value: unknown): boolean;
  remove(value: unknown): E | boolean {
    return typeof value === 'number' ? unsupported() : this.remove$Object(value);
  }

  /** Removes an element, even if it is a bare number. */
  remove$Object(value: unknown): boolean {
    return removeFirstEqual(this.iterator(), value);
  }

  replaceAll(operator: Operator<E>): void {
    const apply = callbackArg(operator, 'apply', 'List.replaceAll');
    for (const iterator = this.listIterator(); iterator.hasNext();) iterator.set(apply(iterator.next()));
  }

  /** Stable. Null, or no comparator, stands for the natural order. */
  sort(comparator?: Order<E>): void {
    const sorted = this.toArray().sort(orderArg(comparator, 'List.sort'));
    const iterator = this.listIterator();
    for (const element of sorted) {
      iterator.next();
      iterator.set(element);
    }
  }

  spliterator(): Spliterator<E> {
    return spliteratorOf(this, ORDERED);
  }

  addFirst(element: E): void {
    this.add(0, element);
  }

  addLast(element: E): void {
    this.add(element);
  }

  getFirst(): E {
    return this.isEmpty() ? noSuchElement() : this.get(0);
  }

  getLast(): E {
    return this.isEmpty() ? noSuchElement() : this.get(this.size() - 1);
  }

  removeFirst(): E {
    return this.isEmpty() ? noSuchElement() : this.remove(0);
  }

  removeLast(): E {
    return this.isEmpty() ? noSuchElement() : this.remove(this.size() - 1);
  }

  reversed(): List<E> {
    return reversedList(this);
  }
}
