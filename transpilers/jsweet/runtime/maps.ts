// The methods of Map that JSweet lacks, or whose inlined code returns something else.
import { entriesOf, newEntry } from './entries.js';
import { equals } from './objects.js';
import { method, nonNull, type Value } from './types.js';

/** Either of JSweet's two kinds of map. `find` gives undefined for an absent key. */
interface View {
  map: Value;
  find(key: Value): Value;
  set(key: Value, value: Value): void;
  remove(key: Value): void;
}

export const byName = (map: Value): View => ({
  map,
  find: (key) => (Object.hasOwn(nonNull(map), key) ? map[key] : undefined),
  set: (key, value) => Object.defineProperty(map, key, { value, writable: true, enumerable: true, configurable: true }),
  remove: (key) => delete map[key],
});

export function byEquals(map: Value): View {
  const entries: Value[] = (map.entries ??= []);
  const entryFor = (key: Value): Value => entries.find((entry) => equals(key, entry.key));
  return {
    map,
    find: (key) => entryFor(key)?.value,
    set: (key, value) => (entryFor(key) ? (entryFor(key).value = value) : entries.push(newEntry(key, value))),
    remove: (key) => entryFor(key) && entries.splice(entries.indexOf(entryFor(key)), 1),
  };
}

export const get = (view: View, key: Value): Value => view.find(key) ?? null;

export const containsKey = (view: View, key: Value): boolean => view.find(key) !== undefined;

export const containsValue = (view: View, value: Value): boolean =>
  entriesOf(view.map).some((entry) => equals(value, entry.getValue()));

export const getOrDefault = (view: View, key: Value, otherwise: Value): Value =>
  containsKey(view, key) ? get(view, key) : otherwise;

export function put(view: View, key: Value, value: Value): Value {
  const old = get(view, key);
  view.set(key, value);
  return old;
}

export function remove$java_lang_Object(view: View, key: Value): Value {
  const old = get(view, key);
  view.remove(key);
  return old;
}

export const putIfAbsent = (view: View, key: Value, value: Value): Value => get(view, key) ?? put(view, key, value);

export function computeIfAbsent(view: View, key: Value, compute: Value): Value {
  const value = get(view, key) ?? method(compute, 'apply')(key);
  if (value != null) view.set(key, value);
  return value;
}

export function merge(view: View, key: Value, value: Value, combine: Value): Value {
  const old = get(view, key);
  const merged = old == null ? nonNull(value) : method(combine, 'apply')(old, nonNull(value));
  if (merged == null) view.remove(key);
  else view.set(key, merged);
  return merged;
}

export const forEach = (view: View, action: Value): void =>
  entriesOf(view.map).forEach((entry) => method(action, 'accept')(entry.getKey(), entry.getValue()));
