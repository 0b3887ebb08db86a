// java.util.Arrays. An element's box gives it Java's text, order, equality and hash code.
import { java } from 'javalib';
import { newArray } from './language.js';
import * as lists from './lists.js';
import * as objects from './objects.js';
import { text } from './text.js';
import type { Value } from './types.js';

/** An array's element type. `box` is null unless that is primitive. */
interface Element {
  box: Value;
  zero: Value;
}

const boxed = ({ box }: Element, array: Value[]): Value[] => (box && array ? array.map((x) => box.valueOf(x)) : array);

function checkRange(array: Value[], from: number, to: number): void {
  if (from > to) throw new java.lang.IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > array.length) throw new java.lang.ArrayIndexOutOfBoundsException(from < 0 ? from : to);
}

export const asList = (_: Element, ...items: Value[]): Value[] => items;

export const toString = (element: Element, array: Value[]): string => text(boxed(element, array));

export const hashCode = (element: Element, array: Value[]): number => objects.hashCode(boxed(element, array));

export const equals = (element: Element, a: Value[], b: Value[]): boolean =>
  objects.equals(boxed(element, a), boxed(element, b));

export const copyOf = ({ zero }: Element, array: Value[], length: number): Value[] =>
  Object.assign(newArray(zero, length), array.slice(0, length));

export function copyOfRange(element: Element, array: Value[], from: number, to: number): Value[] {
  if (from > to) throw new java.lang.IllegalArgumentException(`${from} > ${to}`);
  checkRange(array, from, Math.max(from, array.length));
  return copyOf(element, array.slice(from, to), to - from);
}

export function fill(_: Element, array: Value[], ...rest: Value[]): void {
  const [from, to, value] = rest.length === 1 ? [0, array.length, rest[0]] : rest;
  checkRange(array, from, to);
  array.fill(value, from, to);
}

export function sort({ box }: Element, array: Value[], ...rest: Value[]): void {
  const [from, to, comparator] = rest.length < 2 ? [0, array.length, rest[0]] : rest;
  checkRange(array, from, to);
  const part = array.slice(from, to);
  lists.sort(part, box ? box.compare : comparator);
  part.forEach((item, i) => (array[from + i] = item));
}
