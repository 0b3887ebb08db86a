// JSweet holds a collection in an array. These are the methods for which its inlined code compares by identity or as
// text, or checks no index.
import { java } from 'javalib';
import { iterate, outOfBounds } from './language.js';
import { compareTo, equals } from './objects.js';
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

export const contains = (list: Value[], item: Value): boolean => indexOf(list, item) >= 0;

export const containsAll = (list: Value[], items: Value[]): boolean => items.every((item) => contains(list, item));

export const remove$int = (list: Value[], index: number): Value => list.splice(checked(list, index), 1)[0];

export function remove$java_lang_Object(list: Value[], item: Value): boolean {
  const index = indexOf(list, item);
  return index >= 0 && list.splice(index, 1).length > 0;
}

export function removeIf(list: Value[], predicate: Value): boolean {
  const kept = list.filter((item) => !method(predicate, 'test')(item));
  const hasChanged = kept.length < list.length;
  list.length = 0;
  kept.forEach((item) => list.push(item));
  return hasChanged;
}

export const removeAll = (list: Value[], items: Value[]): boolean => removeIf(list, (x: Value) => contains(items, x));

export const retainAll = (list: Value[], items: Value[]): boolean => removeIf(list, (x: Value) => !contains(items, x));

export const forEach = (list: Value[], action: Value): void => list.forEach((item) => method(action, 'accept')(item));

const orderOf = (comparator: Value): Value => (comparator == null ? compareTo : method(comparator, 'compare'));

export const sort = (list: Value[], comparator?: Value): void => void list.sort(orderOf(comparator));

function extreme(list: Value[], comparator: Value, sign: number): Value {
  if (list.length === 0) throw new java.util.NoSuchElementException();
  return list.reduce((best, item) => (Math.sign(orderOf(comparator)(item, best)) === sign ? item : best));
}

export const max = (list: Value[], comparator?: Value): Value => extreme(list, comparator, 1);

export const min = (list: Value[], comparator?: Value): Value => extreme(list, comparator, -1);
