// ConcurrentHashMap's bulk operations, on one thread. Each takes the keys, the values or the entries. A function of one
// entry is made from a function of a key and a value with `ofPairs`.
import { doubleArg, intArg, longArg } from '../../../lang/support/arguments/arguments';
import type { Map } from '../../Map';
import { NULL } from '../collections/checks';
import { mapIterator } from '../collections/iterators';
import type { Elements } from '../collections/sources';
import { functionOf } from '../streams/functionOf';
import type { MapEntry } from './MapEntry';
import { SimpleImmutableEntry } from './SimpleImmutableEntry';

const call = <R>(callback: unknown, name: string): ((...args: unknown[]) => R) =>
  functionOf(callback, name, 'ConcurrentHashMap');

export const snapshotsOf = <K, V>(map: Map<K, V>): Elements<MapEntry<K, V>> =>
  mapIterator(map.entrySet().iterator(), (entry) => new SimpleImmutableEntry(entry));

export function ofPairs(callback: unknown, name = 'apply'): (entry: MapEntry<unknown, unknown>) => unknown {
  const body = call(callback, name);
  return (entry) => body(entry.getKey(), entry.getValue());
}

const transformerOf = (callbacks: unknown[]): ((item: unknown) => unknown) =>
  callbacks.length > 1 ? call(callbacks[0], 'apply') : (item) => item;

/** `callbacks` is an action, which a transformer may precede. What that turns into null is skipped. */
export function bulkForEach(items: Elements<unknown>, callbacks: unknown[]): void {
  const [transform, accept] = [transformerOf(callbacks), call(callbacks.at(-1), 'accept')];
  for (const item of items) {
    const result = transform(item);
    if (result != null) accept(result);
  }
}

export function bulkSearch<U>(items: Elements<unknown>, searcher: unknown): U {
  const search = call<U>(searcher, 'apply');
  for (const item of items) {
    const result = search(item);
    if (result != null) return result;
  }
  return NULL;
}

/** `callbacks` is a reducer, which a transformer may precede. */
export function bulkReduce<U>(items: Elements<unknown>, callbacks: unknown[]): U {
  const reduce = call<U>(callbacks.at(-1), 'apply');
  let total: U = NULL;
  const accept = (item: U): void => void (total = total == null ? item : reduce(total, item));
  bulkForEach(items, [...callbacks.slice(0, -1), accept]);
  return total ?? NULL;
}

/** `name` is the method of both functions, and `read` checks the basis. */
const folding =
  <T>(name: string, read: (value: unknown, method: string) => T) =>
  (items: Elements<unknown>, transformer: unknown, basis: unknown, reducer: unknown): T => {
    const [transform, reduce] = [call<T>(transformer, name), call<T>(reducer, name)];
    let total = read(basis, 'ConcurrentHashMap');
    for (const item of items) total = reduce(total, transform(item));
    return total;
  };

export const foldToInt = folding('applyAsInt', intArg);
export const foldToLong = folding('applyAsLong', longArg);
export const foldToDouble = folding('applyAsDouble', doubleArg);
