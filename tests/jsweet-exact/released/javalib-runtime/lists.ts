// java.util.Collection, List and Collections. JSweet's inlined code for these compares by identity or as text, checks
// no index, and cannot tell a set that is declared as a Collection.
import { java } from 'javalib';
import { iterate, outOfBounds } from './language.js';
import { compareTo, equals } from './objects.js';
import { backings, isSet } from './shapes.js';
import { method, nonNull, type Value } from './types.js';

function checked(list: Value[], index: number): number {
  if (index >= 0 && index < list.length) return index;
  throw new java.lang.IndexOutOfBoundsException(outOfBounds(index, list.length));
}

export const of = (...items: Value[]): Value[] => items.map(nonNull);

export const copyOf = (items: Value): Value[] => [...iterate(items)];

export const get = (list: Value[], index: number): Value => list[checked(list, index)];

export const set = (list: Value[], index: number, item: Value): Value => list.splice(checked(list, index), 1, item)[0];

export const indexOf = (list: Value[], item: Value): number => list.findIndex((each) => equals(item, each));

export const lastIndexOf = (list: Value[], item: Value): number =>
  list.map((each) => equals(item, each)).lastIndexOf(true);

export const contains = (list: Value[], item: Value): boolean =>
  backings.get(list)?.contains?.(item) ?? indexOf(list, item) >= 0;

export const containsAll = (list: Value[], items: Value[]): boolean => items.every((item) => contains(list, item));

export function add(list: Value[], item: Value): boolean {
  if (isSet(list) && contains(list, item)) return false;
  backings.get(list)?.added?.(item);
  list.push(item);
  return true;
}

export const addAll = (list: Value[], items: Value): boolean =>
  copyOf(items).filter((item) => add(list, item)).length > 0;

export const addAll$java_util_Collection$java_lang_Object_A = (list: Value[], ...items: Value[]): boolean =>
  addAll(list, items);

export const add$int$java_lang_Object = (list: Value[], index: number, item: Value): void =>
  void addAll$int$java_util_Collection(list, index, [item]);

export function addAll$int$java_util_Collection(list: Value[], index: number, items: Value[]): boolean {
  if (index < 0 || index > list.length) {
    throw new java.lang.IndexOutOfBoundsException(`Index: ${index}, Size: ${list.length}`);
  }
  copyOf(items).forEach((item, offset) => list.splice(index + offset, 0, item));
  return items.length > 0;
}

export function remove$int(list: Value[], index: number): Value {
  const [item] = list.splice(checked(list, index), 1);
  backings.get(list)?.removed(item, index);
  return item;
}

export function remove$java_lang_Object(list: Value[], item: Value): boolean {
  // A set knows without a scan that an item is absent.
  if (backings.get(list)?.contains?.(item) === false) return false;
  const index = indexOf(list, item);
  if (index >= 0) remove$int(list, index);
  return index >= 0;
}

export function removeIf(list: Value[], predicate: Value): boolean {
  const doomed = list.map((item) => method(predicate, 'test')(item));
  for (let i = doomed.length - 1; i >= 0; i--) if (doomed[i]) remove$int(list, i);
  return doomed.includes(true);
}

export const clear = (list: Value[]): void => void removeIf(list, () => true);

export const removeAll = (list: Value[], items: Value[]): boolean => removeIf(list, (x: Value) => contains(items, x));

export const retainAll = (list: Value[], items: Value[]): boolean => removeIf(list, (x: Value) => !contains(items, x));

export function forEach(items: Value, action: Value): void {
  for (const item of iterate(items)) method(action, 'accept')(item);
}

export function iterator(items: Value): Value {
  if (!Array.isArray(items)) return method(items, 'iterator')();
  let position = 0;
  let canRemove = false;
  return {
    hasNext: () => position < items.length,
    next() {
      if (position >= items.length) throw new java.util.NoSuchElementException();
      canRemove = true;
      return items[position++];
    },
    remove() {
      if (!canRemove) throw new java.lang.IllegalStateException();
      canRemove = false;
      remove$int(items, --position);
    },
  };
}

export function toArray(list: Value[], target: Value[] | ((length: number) => Value[]) = []): Value[] {
  if (typeof target === 'function' || target.length < list.length) return list.slice();
  if (target.length > list.length) target[list.length] = null;
  return Object.assign(target, list);
}

const orderOf = (comparator: Value): Value => (comparator == null ? compareTo : method(comparator, 'compare'));

export const sort = (list: Value[], comparator?: Value): void => void list.sort(orderOf(comparator));

function extreme(list: Value[], comparator: Value, sign: number): Value {
  if (list.length === 0) throw new java.util.NoSuchElementException();
  return list.reduce((best, item) => (Math.sign(orderOf(comparator)(item, best)) === sign ? item : best));
}

export const max = (list: Value[], comparator?: Value): Value => extreme(list, comparator, 1);

export const min = (list: Value[], comparator?: Value): Value => extreme(list, comparator, -1);
