// java.util.Collection, List and Collections. JSweet's inlined code for these compares by identity or as text, checks
// no index, and cannot tell a set that is declared as a Collection.
import { java } from 'javalib';
import { iterate, outOfBounds } from './language.js';
import { compareTo, equals } from './objects.js';
import { backings, isSet } from './shapes.js';
import { method, nonNull } from './types.js';
function checked(list, index) {
    if (index >= 0 && index < list.length)
        return index;
    throw new java.lang.IndexOutOfBoundsException(outOfBounds(index, list.length));
}
export const of = (...items) => items.map(nonNull);
export const copyOf = (items) => [...iterate(items)];
export const get = (list, index) => list[checked(list, index)];
export const set = (list, index, item) => list.splice(checked(list, index), 1, item)[0];
export const indexOf = (list, item) => list.findIndex((each) => equals(item, each));
export const lastIndexOf = (list, item) => list.map((each) => equals(item, each)).lastIndexOf(true);
export const contains = (list, item) => backings.get(list)?.contains?.(item) ?? indexOf(list, item) >= 0;
export const containsAll = (list, items) => items.every((item) => contains(list, item));
export function add(list, item) {
    if (isSet(list) && contains(list, item))
        return false;
    backings.get(list)?.added?.(item);
    list.push(item);
    return true;
}
export const addAll = (list, items) => copyOf(items).filter((item) => add(list, item)).length > 0;
export const addAll$java_util_Collection$java_lang_Object_A = (list, ...items) => addAll(list, items);
export const add$int$java_lang_Object = (list, index, item) => void addAll$int$java_util_Collection(list, index, [item]);
export function addAll$int$java_util_Collection(list, index, items) {
    if (index < 0 || index > list.length) {
        throw new java.lang.IndexOutOfBoundsException(`Index: ${index}, Size: ${list.length}`);
    }
    copyOf(items).forEach((item, offset) => list.splice(index + offset, 0, item));
    return items.length > 0;
}
export function remove$int(list, index) {
    const [item] = list.splice(checked(list, index), 1);
    backings.get(list)?.removed(item, index);
    return item;
}
export function remove$java_lang_Object(list, item) {
    // A set knows without a scan that an item is absent.
    if (backings.get(list)?.contains?.(item) === false)
        return false;
    const index = indexOf(list, item);
    if (index >= 0)
        remove$int(list, index);
    return index >= 0;
}
export function removeIf(list, predicate) {
    const doomed = list.map((item) => method(predicate, 'test')(item));
    for (let i = doomed.length - 1; i >= 0; i--)
        if (doomed[i])
            remove$int(list, i);
    return doomed.includes(true);
}
export const clear = (list) => void removeIf(list, () => true);
export const removeAll = (list, items) => removeIf(list, (x) => contains(items, x));
export const retainAll = (list, items) => removeIf(list, (x) => !contains(items, x));
export function forEach(items, action) {
    for (const item of iterate(items))
        method(action, 'accept')(item);
}
export function iterator(items) {
    if (!Array.isArray(items))
        return method(items, 'iterator')();
    let position = 0;
    let canRemove = false;
    return {
        hasNext: () => position < items.length,
        next() {
            if (position >= items.length)
                throw new java.util.NoSuchElementException();
            canRemove = true;
            return items[position++];
        },
        remove() {
            if (!canRemove)
                throw new java.lang.IllegalStateException();
            canRemove = false;
            remove$int(items, --position);
        },
    };
}
export function toArray(list, target = []) {
    if (typeof target === 'function' || target.length < list.length)
        return list.slice();
    if (target.length > list.length)
        target[list.length] = null;
    return Object.assign(target, list);
}
const orderOf = (comparator) => (comparator == null ? compareTo : method(comparator, 'compare'));
export const sort = (list, comparator) => void list.sort(orderOf(comparator));
function extreme(list, comparator, sign) {
    if (list.length === 0)
        throw new java.util.NoSuchElementException();
    return list.reduce((best, item) => (Math.sign(orderOf(comparator)(item, best)) === sign ? item : best));
}
export const max = (list, comparator) => extreme(list, comparator, 1);
export const min = (list, comparator) => extreme(list, comparator, -1);
