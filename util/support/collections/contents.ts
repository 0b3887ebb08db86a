// What collections work out from their elements alone.
import { selfCollection } from '../../../internal/messages/collections';
import { elementMismatch } from '../../../internal/messages/system';
import { ArrayStoreException } from '../../../lang/ArrayStoreException';
import { ClassCastException } from '../../../lang/ClassCastException';
import { NullPointerException } from '../../../lang/NullPointerException';
import { badArgument } from '../../../lang/support/arguments/arguments';
import { checkTextLength } from '../../../lang/support/arithmetic/limits';
import { canStore, checkStore, componentTypeOf, newArrayLike } from '../../../lang/support/classes/arrays';
import { classNamesOf } from '../../../lang/support/classes/classInfo';
import { callbackArg, implementsInterface } from '../../../lang/support/classes/interfaces';
import { equalsOf, hashOf } from '../../../lang/support/classes/values';
import { textOf } from '../../../lang/support/text/valueText';
import type { Collection } from '../../Collection';
import type { Iterator } from '../../Iterator';
import type { List } from '../../List';
import type { ArrayMaker } from './callbacks';
import { NULL } from './checks';
import type { Elements } from './sources';

/** JSON has no bigint. A Long gives its digits as a string, and so does this. */
export const jsonOf = (value: unknown): unknown => (typeof value === 'bigint' ? `${value}` : value);

export function collectionText(collection: Collection<unknown>): string {
  const parts: string[] = [];
  let length = 0;
  for (const element of collection) {
    const part = element === collection ? selfCollection : textOf(element);
    checkTextLength((length += part.length + 2));
    parts.push(part);
  }
  return `[${parts.join(', ')}]`;
}

/** Turns the argument of `toArray(IntFunction)` into that of `toArray(T[])`. */
export function emptyArrayFrom<T>(maker: ArrayMaker<T>): T[] {
  const model = callbackArg(maker, 'apply', 'Collection.toArray')(0);
  if (!Array.isArray(model)) throw badArgument(model, 'Collection.toArray', 'an array');
  return model;
}

/** The JDK's classes that copy from an array of their own, and so word a wrong type as `arraycopy` does. */
const COPIES_ARRAY = /^java.util.*(ArrayList|Vector|Stack|ArrayDeque|PriorityQueue)/;

/** Serves `toArray(T[])`. */
export function intoArray<T>(source: object, items: unknown[], model: T[]): T[] {
  const target = model.length < items.length ? newArrayLike(model, items.length) : model;
  items.forEach((element, index) => {
    if (!canStore(target, element)) {
      if (!classNamesOf(source).some((name) => COPIES_ARRAY.test(name))) checkStore(target, element);
      throw new ArrayStoreException(elementMismatch('java.lang.Object', componentTypeOf(target).getName()));
    }
    target[index] = element as T;
  });
  if (target.length > items.length) target[items.length] = NULL;
  return target;
}

/** `remove(Object)`, which a list would take for `remove(int)` if the element is a bare number. */
export const removeElement = (collection: Collection<unknown>, element: unknown): boolean =>
  typeof element === 'number' && 'remove$Object' in collection
    ? (collection as List<unknown>).remove$Object(element)
    : collection.remove(element);

export function removeFirstEqual(iterator: Iterator<unknown>, value: unknown): boolean {
  while (iterator.hasNext()) {
    if (equalsOf(value, iterator.next())) {
      iterator.remove();
      return true;
    }
  }
  return false;
}

export function removeWhere<E>(iterator: Iterator<E>, test: (element: E) => boolean): boolean {
  let removed = false;
  while (iterator.hasNext()) {
    if (test(iterator.next())) {
      iterator.remove();
      removed = true;
    }
  }
  return removed;
}

/** Takes the next element out of an iterator's collection. */
export function takeNext<E>(iterator: Iterator<E>): E {
  const element = iterator.next();
  iterator.remove();
  return element;
}

export function listEquals(list: List<unknown>, other: unknown): boolean {
  if (other === list) return true;
  if (!implementsInterface(other, 'java.util.List')) return false;
  const [ours, theirs] = [list.iterator(), (other as List<unknown>).iterator()];
  while (ours.hasNext() && theirs.hasNext()) if (!equalsOf(ours.next(), theirs.next())) return false;
  return !ours.hasNext() && !theirs.hasNext();
}

export function listHash(list: Elements<unknown>): number {
  let hash = 1;
  for (const element of list) hash = (Math.imul(hash, 31) + hashOf(element)) | 0;
  return hash;
}

/** A collection that cannot hold one of another's elements, and throws when asked for it, is just unequal to it. */
export function unlessIneligible(areEqual: () => boolean): boolean {
  try {
    return areEqual();
  } catch (error) {
    if (error instanceof ClassCastException || error instanceof NullPointerException) return false;
    throw error;
  }
}

export function setEquals(set: Collection<unknown>, other: unknown): boolean {
  if (other === set) return true;
  if (!implementsInterface(other, 'java.util.Set') || (other as Collection<unknown>).size() !== set.size())
    return false;
  return unlessIneligible(() => set.containsAll(other as Collection<unknown>));
}

export function setHash(set: Elements<unknown>): number {
  let hash = 0;
  for (const element of set) hash = (hash + hashOf(element)) | 0;
  return hash;
}
