// java.util.Map. JSweet's inlined code chooses where a key goes by its declared type, which generic code does not know.
import { equals } from './objects.js';
import { backings, entriesOf, Entry, TABLE } from './shapes.js';
import { Table } from './table.js';
import { method, nonNull } from './types.js';
function find(map, key) {
    if (typeof key !== 'string')
        return map[TABLE]?.find(key);
    return Object.hasOwn(nonNull(map), key) ? new Entry(key, map[key], map) : undefined;
}
export function getOrDefault(map, key, otherwise) {
    const entry = find(map, key);
    return entry ? entry.getValue() : otherwise;
}
export const get = (map, key) => find(map, key)?.getValue() ?? null;
export const containsKey = (map, key) => find(map, key) !== undefined;
export const containsValue = (map, value) => entriesOf(map).some((entry) => equals(value, entry.getValue()));
export const size = (map) => (map[TABLE]?.entries.size ?? 0) + Object.keys(map).length;
export const isEmpty = (map) => size(map) === 0;
export function put(map, key, value) {
    const entry = find(map, key);
    if (entry)
        return entry.setValue(value);
    if (typeof key !== 'string')
        (map[TABLE] ??= new Table()).add(key, value);
    // Assigning would not do for the key "__proto__".
    else
        Object.defineProperty(map, key, { value, writable: true, enumerable: true, configurable: true });
    return null;
}
export const putIfAbsent = (map, key, value) => get(map, key) ?? put(map, key, value);
export const putAll = (map, other) => forEach(other, put.bind(null, map));
export function copyOf(other) {
    const map = {};
    putAll(map, other);
    return map;
}
export function of(...keysAndValues) {
    const map = {};
    for (let i = 0; i < keysAndValues.length; i += 2)
        put(map, nonNull(keysAndValues[i]), nonNull(keysAndValues[i + 1]));
    return map;
}
export function remove$java_lang_Object(map, key) {
    const old = get(map, key);
    if (typeof key === 'string')
        delete map[key];
    else
        map[TABLE]?.remove(key);
    return old;
}
export function clear(map) {
    for (const key of [TABLE, ...Object.keys(nonNull(map))])
        delete map[key];
}
export function compute(map, key, change) {
    const value = method(change, 'apply')(key, get(map, key));
    if (value == null)
        remove$java_lang_Object(map, key);
    else
        put(map, key, value);
    return value;
}
export function computeIfAbsent(map, key, create) {
    const value = get(map, key) ?? method(create, 'apply')(key);
    if (value != null)
        put(map, key, value);
    return value;
}
export function merge(map, key, value, combine) {
    nonNull(value);
    return compute(map, key, (_, old) => (old == null ? value : method(combine, 'apply')(old, value)));
}
export const forEach = (map, action) => entriesOf(map).forEach((entry) => method(action, 'accept')(entry.getKey(), entry.getValue()));
/** Removing from a view removes from the map. A view does not follow later changes to the map. */
function view(map, itemOf, kind) {
    const entries = entriesOf(map);
    const items = entries.map(itemOf);
    const removed = (_, index) => remove$java_lang_Object(map, entries.splice(index, 1)[0].getKey());
    backings.set(items, { ...kind, removed });
    return items;
}
export const keySet = (map) => view(map, (entry) => entry.getKey(), { isSet: true, contains: (key) => containsKey(map, key) });
export const values = (map) => view(map, (entry) => entry.getValue(), { isSet: false });
export const entrySet = (map) => view(map, (entry) => entry, { isSet: true });
