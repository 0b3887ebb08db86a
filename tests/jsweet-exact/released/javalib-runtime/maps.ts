// java.util.Map. JSweet's inlined code chooses where a key goes by its declared type, which generic code does not know.
import { equals } from './objects.js';
import { backings, entriesOf, Entry, TABLE, type Backing } from './shapes.js';
import { Table } from './table.js';
import { method, nonNull, type Value } from './types.js';

function find(map: Value, key: Value): Entry | undefined {
  if (typeof key !== 'string') return map[TABLE]?.find(key);
  return Object.hasOwn(nonNull(map), key) ? new Entry(key, map[key], map) : undefined;
}

export function getOrDefault(map: Value, key: Value, otherwise: Value): Value {
  const entry = find(map, key);
  return entry ? entry.getValue() : otherwise;
}

export const get = (map: Value, key: Value): Value => find(map, key)?.getValue() ?? null;

export const containsKey = (map: Value, key: Value): boolean => find(map, key) !== undefined;

export const containsValue = (map: Value, value: Value): boolean =>
  entriesOf(map).some((entry) => equals(value, entry.getValue()));

export const size = (map: Value): number => (map[TABLE]?.entries.size ?? 0) + Object.keys(map).length;

export const isEmpty = (map: Value): boolean => size(map) === 0;

export function put(map: Value, key: Value, value: Value): Value {
  const entry = find(map, key);
  if (entry) return entry.setValue(value);
  if (typeof key !== 'string') (map[TABLE] ??= new Table()).add(key, value);
  // Assigning would not do for the key "__proto__".
  else Object.defineProperty(map, key, { value, writable: true, enumerable: true, configurable: true });
  return null;
}

export const putIfAbsent = (map: Value, key: Value, value: Value): Value => get(map, key) ?? put(map, key, value);

export const putAll = (map: Value, other: Value): void => forEach(other, put.bind(null, map));

export function copyOf(other: Value): Value {
  const map = {};
  putAll(map, other);
  return map;
}

export function of(...keysAndValues: Value[]): Value {
  const map = {};
  for (let i = 0; i < keysAndValues.length; i += 2) put(map, nonNull(keysAndValues[i]), nonNull(keysAndValues[i + 1]));
  return map;
}

export function remove$java_lang_Object(map: Value, key: Value): Value {
  const old = get(map, key);
  if (typeof key === 'string') delete map[key];
  else map[TABLE]?.remove(key);
  return old;
}

export function clear(map: Value): void {
  for (const key of [TABLE, ...Object.keys(nonNull(map))]) delete map[key];
}

export function compute(map: Value, key: Value, change: Value): Value {
  const value = method(change, 'apply')(key, get(map, key));
  if (value == null) remove$java_lang_Object(map, key);
  else put(map, key, value);
  return value;
}

export function computeIfAbsent(map: Value, key: Value, create: Value): Value {
  const value = get(map, key) ?? method(create, 'apply')(key);
  if (value != null) put(map, key, value);
  return value;
}

export function merge(map: Value, key: Value, value: Value, combine: Value): Value {
  nonNull(value);
  return compute(map, key, (_: Value, old: Value) => (old == null ? value : method(combine, 'apply')(old, value)));
}

export const forEach = (map: Value, action: Value): void =>
  entriesOf(map).forEach((entry) => method(action, 'accept')(entry.getKey(), entry.getValue()));

/** Removing from a view removes from the map. A view does not follow later changes to the map. */
function view(map: Value, itemOf: (entry: Entry) => Value, kind: Omit<Backing, 'removed'>): Value[] {
  const entries = entriesOf(map);
  const items = entries.map(itemOf);
  const removed = (_: Value, index: number): void => remove$java_lang_Object(map, entries.splice(index, 1)[0].getKey());
  backings.set(items, { ...kind, removed });
  return items;
}

export const keySet = (map: Value): Value[] =>
  view(map, (entry) => entry.getKey(), { isSet: true, contains: (key) => containsKey(map, key) });

export const values = (map: Value): Value[] => view(map, (entry) => entry.getValue(), { isSet: false });

export const entrySet = (map: Value): Value[] => view(map, (entry) => entry, { isSet: true });
