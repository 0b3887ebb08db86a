import { Serializable } from '../io/Serializable';
import { Cloneable } from '../lang/Cloneable';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { shallowCopy } from '../lang/support/classes/shallowCopy';
import { AbstractSequentialList } from './AbstractSequentialList';
import { Deque } from './Deque';
import type { Iterator } from './Iterator';
import { List } from './List';
import type { ListIterator } from './ListIterator';
import { indexArg, noSuchElement, NULL, positionArg, strictIndexArg } from './support/collections/checks';
import { removeFirstEqual } from './support/collections/contents';
import { backwardIterator } from './support/collections/iterators';
import { elementsArg, type Elements } from './support/collections/sources';
import type { ChainLink } from './support/lists/Chain';
import { Chain } from './support/lists/Chain';
import { ChainIterator } from './support/lists/ChainIterator';
import { reversedList } from './support/lists/reversedList';

export interface LinkedList<E> extends Deque<E> {}

/** A doubly linked list, which is also a deque that allows null. */
export class LinkedList<E> extends AbstractSequentialList<E> {
  static {
    declareClass(this, 'java.util.LinkedList');
    implement(this, List, Deque, Cloneable, Serializable);
  }

  /** @internal */
  $chain = new Chain<E>();
  /** @internal False in a reversed view, which shares its list's chain. */
  $forward = true;

  constructor(elements?: Elements<E>) {
    super();
    if (arguments.length) this.addAll(elements!);
  }

  /** @internal `forward` is relative to this list. */
  $insertBefore(place: ChainLink<E>, element: E, forward: boolean): void {
    this.$chain.insertBefore(place, element, forward === this.$forward);
    this.modCount++;
  }

  /** @internal */
  $delete(link: ChainLink<E>): E {
    this.modCount++;
    return this.$chain.delete(link);
  }

  /** @internal The link at one end, or null. */
  $tip(isFirst: boolean): ChainLink<E> | null {
    const chain = this.$chain;
    return chain.size ? chain.step(chain.end, isFirst === this.$forward) : null;
  }

  /** @internal */
  $linkAt(index: number, method: string): ChainLink<E> {
    const { size } = this.$chain;
    return this.$chain.at((this.$forward ? strictIndexArg : indexArg)(index, size, method), this.$forward);
  }

  size(): number {
    return this.$chain.size;
  }

  override get(index: number): E {
    return this.$linkAt(index, 'List.get').element;
  }

  override set(index: number, element: E): E {
    const link = this.$linkAt(index, 'List.set');
    const old = link.element;
    link.element = element ?? NULL;
    return old;
  }

  override add(index: number, element: E): void;
  override add(element: E): boolean;
  override add(first: E | number, element?: E): boolean | void {
    const chain = this.$chain;
    if (arguments.length > 1) {
      return this.$insertBefore(chain.at(positionArg(first, chain.size, 'List.add'), this.$forward), element!, true);
    }
    this.$insertBefore(chain.end, first as E, true);
    return true;
  }

  override addAll(index: number, elements: Elements<E>): boolean;
  override addAll(elements: Elements<E>): boolean;
  override addAll(first: Elements<E> | number, elements?: Elements<E>): boolean {
    const chain = this.$chain;
    if (arguments.length < 2) return this.addAll(chain.size, first as Elements<E>);
    const place = chain.at(positionArg(first, chain.size, 'List.addAll'), this.$forward);
    const items = elementsArg(elements!, 'List.addAll');
    for (const element of items) this.$insertBefore(place, element, true);
    return items.length > 0;
  }

  /** With no argument, removes the first element. */
  override remove(): E;
  override remove(index: number): E;
  override remove(value: unknown): boolean;
  override remove(value?: unknown): E | boolean {
    if (!arguments.length) return this.removeFirst();
    return typeof value === 'number' ? this.$delete(this.$linkAt(value, 'List.remove')) : this.remove$Object(value);
  }

  override clear(): void {
    this.$chain.clear();
    this.modCount++;
  }

  override listIterator(index = 0): ListIterator<E> {
    return new ChainIterator(this, positionArg(index, this.$chain.size, 'List.listIterator'));
  }

  descendingIterator(): Iterator<E> {
    return backwardIterator(new ChainIterator(this, this.$chain.size));
  }

  override addFirst(element: E): void {
    this.$insertBefore(this.$chain.end, element, false);
  }

  override addLast(element: E): void {
    this.$insertBefore(this.$chain.end, element, true);
  }

  override getFirst(): E {
    return (this.$tip(true) ?? noSuchElement()).element;
  }

  override getLast(): E {
    return (this.$tip(false) ?? noSuchElement()).element;
  }

  override removeFirst(): E {
    return this.$delete(this.$tip(true) ?? noSuchElement());
  }

  override removeLast(): E {
    return this.$delete(this.$tip(false) ?? noSuchElement());
  }

  offer(element: E): boolean {
    return this.add(element);
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pop(): E {
    return this.removeFirst();
  }

  element(): E {
    return this.getFirst();
  }

  peek(): E {
    return this.$tip(true)?.element ?? NULL;
  }

  peekFirst(): E {
    return this.$tip(true)?.element ?? NULL;
  }

  peekLast(): E {
    return this.$tip(false)?.element ?? NULL;
  }

  poll(): E {
    return this.$chain.size ? this.$delete(this.$tip(true)!) : NULL;
  }

  pollFirst(): E {
    return this.$chain.size ? this.$delete(this.$tip(true)!) : NULL;
  }

  pollLast(): E {
    return this.$chain.size ? this.$delete(this.$tip(false)!) : NULL;
  }

  removeFirstOccurrence(value: unknown): boolean {
    return this.remove$Object(value);
  }

  removeLastOccurrence(value: unknown): boolean {
    return removeFirstEqual(this.descendingIterator(), value);
  }

  override reversed(): LinkedList<E> {
    const view = Object.assign(new LinkedList<E>(), { $chain: this.$chain, $forward: !this.$forward });
    // The view and the list must see each other's changes.
    return Object.defineProperties(view, {
      modCount: { get: () => this.modCount, set: (count: number) => void (this.modCount = count) },
      reversed: { value: () => this },
      replaceAll: { value: this.replaceAll.bind(this) },
      removeIf: { value: this.removeIf.bind(this) },
      subList: { value: (from: number, to: number) => reversedList(this).subList(from, to) },
    });
  }

  clone(): LinkedList<E> {
    const copy = Object.assign(shallowCopy(this), { $chain: new Chain<E>(), $forward: true });
    for (const element of this) copy.$insertBefore(copy.$chain.end, element, true);
    return copy;
  }
}
