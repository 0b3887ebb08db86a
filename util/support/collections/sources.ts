// Where Java takes a collection or a map to read, JavaScript may pass any iterable.
import { badArgument } from '../../../lang/support/arguments/arguments';
import { implementsInterface } from '../../../lang/support/classes/interfaces';
import { equalsOf } from '../../../lang/support/classes/values';
import type { Collection } from '../../Collection';
import { checkSize, NULL } from './checks';

/** A Java collection, or any other iterable. */
export type Elements<E> = Iterable<E>;

/** A Java map, or any other iterable of keys and values. */
export type Entries<K, V> = Iterable<readonly [K, V]>;

export interface ReadableCollection<E> extends Iterable<E> {
  size(): number;
  contains(value: unknown): boolean;
}

export const isCollection = <E>(value: unknown): value is Collection<E> =>
  implementsInterface(value, 'java.util.Collection');

/** The elements, in a new array. */
export function elementsArg<E>(source: Elements<E>, method: string): E[] {
  const { toArray, size } = (source ?? {}) as Partial<Collection<E>>;
  if (toArray && typeof size === 'function') return (source as Collection<E>).toArray().slice();
  if (typeof source?.[Symbol.iterator] !== 'function') throw badArgument(source, method, 'a Collection');
  const items: E[] = [];
  for (const element of source) checkSize(items.push(element ?? NULL));
  return items;
}

export function collectionArg<E>(source: Elements<E>, method: string): ReadableCollection<E> {
  if (isCollection<E>(source) && Symbol.iterator in source) return source;
  const items = elementsArg(source, method);
  return {
    size: () => items.length,
    contains: (value) => items.some((element) => equalsOf(value, element)),
    [Symbol.iterator]: () => items.values(),
  };
}

export interface ReadableMap<K, V> extends Iterable<readonly [K, V]> {
  size(): number;
}

export function mapArg<K, V>(source: Entries<K, V>, method: string): ReadableMap<K, V> {
  if (implementsInterface(source, 'java.util.Map') && Symbol.iterator in source) return source as ReadableMap<K, V>;
  if (typeof source?.[Symbol.iterator] !== 'function') throw badArgument(source, method, 'a Map');
  const pairs = elementsArg(source, method).map((pair) => {
    if (!Array.isArray(pair)) throw badArgument(pair, method, 'a [key, value] pair');
    return [pair[0] ?? NULL, pair[1] ?? NULL] as const;
  });
  return { size: () => pairs.length, [Symbol.iterator]: () => pairs.values() };
}
