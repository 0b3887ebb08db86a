// One kind of collection, seen as another.
import { mapNotEmpty } from '../../../internal/messages/collections';
import { Boolean as JavaBoolean } from '../../../lang/Boolean';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import { implement } from '../../../lang/support/classes/interfaces';
import { hashOf } from '../../../lang/support/classes/values';
import { AbstractQueue } from '../../AbstractQueue';
import { AbstractSet } from '../../AbstractSet';
import type { Deque } from '../../Deque';
import type { Iterator } from '../../Iterator';
import type { Map } from '../../Map';
import type { SequencedMap } from '../../SequencedMap';
import { SequencedSet } from '../../SequencedSet';
import type { Spliterator } from '../../Spliterator';
import type { Action, Test } from '../collections/callbacks';
import { nonNull } from '../collections/checks';
import { removeElement } from '../collections/contents';
import type { Elements } from '../collections/sources';

export class SetFromMap<E> extends AbstractSet<E> {
  static {
    declareClass(this, 'java.util.Collections$SetFromMap', SERIALIZABLE);
  }

  constructor(protected readonly map: Map<E, unknown>) {
    super();
  }

  size(): number {
    return this.map.size();
  }

  override contains(value: unknown): boolean {
    return this.map.containsKey(value);
  }

  override add(element: E): boolean {
    return this.map.put(element, JavaBoolean.TRUE) == null;
  }

  override remove(value: unknown): boolean {
    return this.map.remove(value) != null;
  }

  override removeAll(values: Elements<unknown>): boolean {
    return this.map.keySet().removeAll(values);
  }

  override clear(): void {
    this.map.clear();
  }

  iterator(): Iterator<E> {
    return this.map.keySet().iterator();
  }

  override forEach(action: Action<E>): void {
    this.map.keySet().forEach(action);
  }

  override spliterator(): Spliterator<E> {
    return this.map.keySet().spliterator();
  }

  override hashCode(): number {
    return hashOf(this.map.keySet());
  }
}

export interface SequencedSetFromMap<E> extends SequencedSet<E> {}

export class SequencedSetFromMap<E> extends SetFromMap<E> {
  static {
    declareClass(this, 'java.util.Collections$SequencedSetFromMap');
    implement(this, SequencedSet);
  }

  declare protected readonly map: SequencedMap<E, unknown>;

  addFirst(element: E): void {
    this.map.putFirst(element, JavaBoolean.TRUE);
  }

  addLast(element: E): void {
    this.map.putLast(element, JavaBoolean.TRUE);
  }

  reversed(): SequencedSet<E> {
    return new SequencedSetFromMap(this.map.reversed());
  }
}

export function emptyMapArg<M extends Map<unknown, unknown>>(map: M, method: string): M {
  if (!nonNull(map, method).isEmpty()) throw new IllegalArgumentException(mapNotEmpty);
  return map;
}

export class LifoQueue<E> extends AbstractQueue<E> {
  static {
    declareClass(this, 'java.util.Collections$AsLIFOQueue', SERIALIZABLE);
  }

  constructor(private readonly deque: Deque<E>) {
    super();
  }

  size(): number {
    return this.deque.size();
  }

  iterator(): Iterator<E> {
    return this.deque.iterator();
  }

  override add(element: E): boolean {
    this.deque.addFirst(element);
    return true;
  }

  offer(element: E): boolean {
    return this.deque.offerFirst(element);
  }

  poll(): E {
    return this.deque.pollFirst();
  }

  peek(): E {
    return this.deque.peekFirst();
  }

  override element(): E {
    return this.deque.getFirst();
  }

  override remove(): E;
  override remove(value: unknown): boolean;
  override remove(value?: unknown): E | boolean {
    return arguments.length ? removeElement(this.deque, value) : this.deque.removeFirst();
  }

  override removeIf(filter: Test<E>): boolean {
    return this.deque.removeIf(filter);
  }

  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.deque.removeIf(test);
  }

  override clear(): void {
    this.deque.clear();
  }

  override spliterator(): Spliterator<E> {
    return this.deque.spliterator();
  }
}
