import { defineHidden } from '../../lang/support/classes/classInfo';
import { callbackArg, implement } from '../../lang/support/classes/interfaces';
import { AbstractList } from '../../util/AbstractList';
import { Arrays } from '../../util/Arrays';
import { Collections } from '../../util/Collections';
import { EmptyStackException } from '../../util/EmptyStackException';
import type { List } from '../../util/List';
import { RandomAccess } from '../../util/RandomAccess';
import { unsupported } from '../../util/support/collections/checks';
import { collectionArg } from '../../util/support/collections/sources';
import { nonNull } from '../runtime/language';
import type { Value } from '../runtime/value';

/** Methods of Queue, Deque, Stack and Vector that are another's under a second name. */
const SYNONYMS = {
  offer: 'offerLast',
  poll: 'pollFirst',
  element: 'getFirst',
  empty: 'isEmpty',
  addElement: 'offerLast',
  elementAt: 'get',
  firstElement: 'getFirst',
  lastElement: 'getLast',
  removeElement: 'remove$Object',
  removeFirstOccurrence: 'remove$Object',
  removeElementAt: 'remove',
  removeAllElements: 'clear',
} as const;

export interface ListView extends Record<keyof typeof SYNONYMS, (...args: Value[]) => Value> {}

/** A list, a deque or a stack whose elements are those of an array. `kind` is its class's simple name, or 'fixed'. */
export class ListView extends AbstractList<Value> {
  static {
    implement(this, RandomAccess);
    for (const [name, other] of Object.entries(SYNONYMS)) defineHidden(this.prototype, name, this.prototype[other]);
  }

  constructor(
    private readonly array: Value[],
    private readonly kind: string,
    private readonly type: new () => List<Value>,
  ) {
    super();
  }

  /** A copy in the class that Java code takes this for. It words the exceptions, which differ from class to class. */
  private original(): List<Value> {
    if (this.kind === 'fixed') return Arrays.asList$Object_A(this.array);
    const copy = new this.type();
    copy.addAll(this);
    return copy;
  }

  private checked(index: number): number {
    return index >= 0 && index < this.array.length ? index : this.original().get(index);
  }

  private splice(index: number, removed: number, ...added: Value[]): Value {
    if (this.kind === 'fixed') unsupported();
    if (this.kind === 'ArrayDeque') added.forEach(nonNull);
    this.modCount++;
    if (index === this.array.length) return this.array.push(...added);
    return index === 0 && removed === 1 ? this.array.shift() : this.array.splice(index, removed, ...added)[0];
  }

  size(): number {
    return this.array.length;
  }

  get(index: number): Value {
    return this.array[this.checked(index)];
  }

  override set(index: number, element: Value): Value {
    const old = this.get(index);
    this.array[index] = element;
    return old;
  }

  override add(first: Value, element?: Value): Value {
    if (arguments.length < 2) this.splice(this.size(), 0, first);
    else if (first >= 0 && first <= this.size()) this.splice(first, 0, element);
    else this.original().add(first, element);
    return true;
  }

  /** The elements are read first, since they can be this list's own. */
  override addAll(first: Value, elements?: Value): boolean {
    const [index, source] = arguments.length > 1 ? [first, elements] : [this.size(), first];
    if (index < 0 || index > this.size()) this.original().addAll(index, source);
    const added = [...collectionArg<Value>(source, 'List.addAll')];
    if (added.length === 0) return false;
    if (this.kind === 'fixed') unsupported();
    const tail = this.array.splice(index);
    for (const element of [...added, ...tail]) this.add(element);
    return true;
  }

  override toArray(target?: Value): Value {
    return arguments.length === 0 ? super.toArray() : this.original().toArray(target);
  }

  override remove(value?: Value): Value {
    if (arguments.length === 0) return this.removeFirst();
    return typeof value === 'number' ? this.splice(this.checked(value), 1) : this.remove$Object(value);
  }

  protected override removeRange(from: number, to: number): void {
    if (to > from) this.splice(from, to - from);
  }

  override removeIf(filter: Value): boolean {
    const test = callbackArg<(element: Value) => boolean, 'test'>(filter, 'test', 'Collection.removeIf');
    const kept = this.array.filter((element) => !test(element));
    const isChanged = kept.length < this.size();
    this.removeRange(kept.length, this.size());
    kept.forEach((element, index) => (this.array[index] = element));
    return isChanged;
  }

  clone(): Value {
    return this.array.slice();
  }

  /** An array grows by itself. */
  ensureCapacity(): void {}
  trimToSize(): void {}

  // Deque

  offerFirst(element: Value): boolean {
    return this.add(0, element);
  }

  offerLast(element: Value): boolean {
    return this.add(element);
  }

  pollFirst(): Value {
    return this.isEmpty() ? null : this.removeFirst();
  }

  pollLast(): Value {
    return this.isEmpty() ? null : this.removeLast();
  }

  peekFirst(): Value {
    return this.array[0] ?? null;
  }

  peekLast(): Value {
    return this.array.at(-1) ?? null;
  }

  descendingIterator(): Value {
    return this.reversed().iterator();
  }

  // A Deque's top is its first element, and a Stack's its last.

  push(element: Value): Value {
    this.add(this.kind === 'Stack' ? this.size() : 0, element);
    return element;
  }

  pop(): Value {
    return this.kind === 'Stack' ? (this.peek(), this.removeLast()) : this.removeFirst();
  }

  peek(): Value {
    if (this.kind !== 'Stack') return this.peekFirst();
    if (this.isEmpty()) throw new EmptyStackException();
    return this.peekLast();
  }

  search(value: Value): number {
    const index = this.lastIndexOf(value);
    return index < 0 ? -1 : this.size() - index;
  }

  // Vector

  elements(): Value {
    return Collections.enumeration(this);
  }

  setElementAt(element: Value, index: number): void {
    this.set(index, element);
  }

  insertElementAt(element: Value, index: number): void {
    this.add(index, element);
  }
}
