// java.util.Arrays. An element's box gives it Java's text, order, equality and hash code.
import { java } from 'javalib';
import { newArray } from './language.js';
import * as lists from './lists.js';
import * as objects from './objects.js';
import { text } from './text.js';
const boxed = ({ box }, array) => (box && array ? array.map((x) => box.valueOf(x)) : array);
function checkRange(array, from, to) {
    if (from > to)
        throw new java.lang.IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
    if (from < 0 || to > array.length)
        throw new java.lang.ArrayIndexOutOfBoundsException(from < 0 ? from : to);
}
export const asList = (_, ...items) => items;
export const toString = (element, array) => text(boxed(element, array));
export const hashCode = (element, array) => objects.hashCode(boxed(element, array));
export const equals = (element, a, b) => objects.equals(boxed(element, a), boxed(element, b));
export const copyOf = ({ zero }, array, length) => Object.assign(newArray(zero, length), array.slice(0, length));
export function copyOfRange(element, array, from, to) {
    if (from > to)
        throw new java.lang.IllegalArgumentException(`${from} > ${to}`);
    checkRange(array, from, Math.max(from, array.length));
    return copyOf(element, array.slice(from, to), to - from);
}
export function fill(_, array, ...rest) {
    const [from, to, value] = rest.length === 1 ? [0, array.length, rest[0]] : rest;
    checkRange(array, from, to);
    array.fill(value, from, to);
}
export function sort({ box }, array, ...rest) {
    const [from, to, comparator] = rest.length < 2 ? [0, array.length, rest[0]] : rest;
    checkRange(array, from, to);
    const part = array.slice(from, to);
    lists.sort(part, box ? box.compare : comparator);
    part.forEach((item, i) => (array[from + i] = item));
}
