import { Serializable } from '../../../io/Serializable';
import { isInt } from '../../../lang/support/arguments/arguments';
import type { Iterator } from '../../Iterator';
import { List } from '../../List';
import type { ListIterator } from '../../ListIterator';
import { RandomAccess } from '../../RandomAccess';
import type { Spliterator } from '../../Spliterator';
import { BaseCollection } from '../collections/BaseCollection';
import { indexArg, nonNull, positionArg, slotArg, strictIndexArg, subListArgs } from '../collections/checks';
import { link, LIST_CHANGES, refuse } from '../collections/classes';
import { listEquals, listHash } from '../collections/contents';
import { SnapshotIterator } from '../collections/iterators';
import type { Elements } from '../collections/sources';
import { singletonSpliterator, spliteratorOf } from '../collections/spliterators';
import { ORDERED } from '../spliterators/characteristics';
import { reversedList } from './reversedList';
import { indexIn, lastIndexIn } from './slices';

interface ImmutableList<E> extends List<E> {
  add(index: number, element: E): void;
  add(element: E): boolean;
  addAll(index: number, elements: Elements<E>): boolean;
  addAll(elements: Elements<E>): boolean;
  remove(index: number): E;
  remove(value: unknown): boolean;
}

class ImmutableList<E> extends BaseCollection<E> {
  static {
    refuse(this, LIST_CHANGES);
  }

  constructor(
    private readonly items: readonly E[],
    readonly allowsNull: boolean,
    readonly isPart = false,
    private readonly start = 0,
    private readonly end = items.length,
  ) {
    super();
    link(ImmutableList, 'java.util.ImmutableCollections$ListN', List, RandomAccess, Serializable);
  }

  size(): number {
    return this.end - this.start;
  }

  get(index: number): E {
    const size = this.size();
    if (isInt(index) && index >= 0 && index < size) return this.items[this.start + index];
    // Java has three classes here, and each words its complaint differently.
    if (this.isPart) return this.get(indexArg(index, size, 'List.get'));
    if (this.allowsNull || size === 0 || size > 2) return this.get(slotArg(index, size, 'List.get'));
    return this.get(strictIndexArg(index, size, 'List.get', ''));
  }

  override contains(value: unknown): boolean {
    return this.indexOf(value) >= 0;
  }

  indexOf(value: unknown): number {
    if (!this.allowsNull) nonNull(value, 'List.indexOf');
    return indexIn(this.items, value, this.start, this.end, this.start);
  }

  lastIndexOf(value: unknown): number {
    if (!this.allowsNull) nonNull(value, 'List.lastIndexOf');
    return lastIndexIn(this.items, value, this.start, this.end, this.start);
  }

  iterator(): Iterator<E> {
    return new SnapshotIterator(this.items, this.start, this.start, this.end);
  }

  listIterator(index = 0): ListIterator<E> {
    const position = positionArg(index, this.size(), 'List.listIterator', '');
    return new SnapshotIterator(this.items, this.start + position, this.start, this.end);
  }

  subList(fromIndex: number, toIndex: number): List<E> {
    const [from, to] = subListArgs(fromIndex, toIndex, this.size());
    return new ImmutableList(this.items, this.allowsNull, true, this.start + from, this.start + to);
  }

  override spliterator(): Spliterator<E> {
    const isSingle = this.size() === 1 && !this.isPart && !this.allowsNull;
    return isSingle ? singletonSpliterator(this.get(0)) : spliteratorOf(this, ORDERED);
  }

  reversed(): List<E> {
    return reversedList(this, false);
  }

  override $elements(): E[] {
    return this.items.slice(this.start, this.end);
  }

  override equals(other: unknown): boolean {
    return listEquals(this, other);
  }

  override hashCode(): number {
    return listHash(this);
  }
}

let empty: List<never> | undefined;

/** The list of `List.of`, which keeps the array that it is given. That of `Stream.toList` allows null. */
export function immutableList<E>(items: E[], allowsNull = false): List<E> {
  if (allowsNull) return new ImmutableList(items, true);
  for (const element of items) nonNull(element, 'List.of');
  return items.length ? new ImmutableList(items, false) : (empty ??= new ImmutableList([], false));
}

/** Whether `List.copyOf` can return a value as it is. */
export const isImmutableList = <E>(value: unknown): value is List<E> =>
  value instanceof ImmutableList && !value.allowsNull && !value.isPart;
