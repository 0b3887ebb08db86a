// java.util.Objects, and the methods of Object and Comparable on a value of any class.
import { java } from 'javalib';
import * as defaults from './defaults.js';
import { entriesOf, Entry, isMap, isSet } from './shapes.js';
import { text } from './text.js';
import { cast, nonNull, type Value } from './types.js';

export const getClass = (value: Value): java.lang.Class => defaults.getClass(value);

export const toString = (value: Value, ifNull: string = 'null'): string => (value == null ? ifNull : text(value));

const sameItems = (left: Value[], right: Value[]): boolean =>
  left.length === right.length && left.every((item) => right.some((other) => equals(item, other)));

export function equals(a: Value, b: Value): boolean {
  if (a == null || typeof a !== 'object') return a === b;
  if (isMap(a)) return isMap(b) && sameItems(entriesOf(a), entriesOf(b));
  if (isSet(a)) return isSet(b) && sameItems(a, b);
  if (Array.isArray(a) && isSet(b)) return false;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((each, i) => equals(each, b[i]));
  if (a instanceof Entry) return b instanceof Entry && equals([a.getKey(), a.getValue()], [b.getKey(), b.getValue()]);
  return typeof a.equals === 'function' ? a.equals(b) : a === b;
}

const sumOfHashes = (items: Value[]): number => items.reduce((sum, each) => (sum + hashCode(each)) | 0, 0);

export function hashCode(value: Value): number {
  if (value == null) return 0;
  if (typeof value === 'string') return value.split('').reduce((sum, unit) => (31 * sum + unit.charCodeAt(0)) | 0, 0);
  if (isMap(value)) return sumOfHashes(entriesOf(value));
  if (isSet(value)) return sumOfHashes(value);
  if (Array.isArray(value)) return value.reduce((sum, each) => (31 * sum + hashCode(each)) | 0, 1);
  if (value instanceof Entry) return hashCode(value.getKey()) ^ hashCode(value.getValue());
  return typeof value.hashCode === 'function' ? value.hashCode() : defaults.hashCode(value);
}

export const hash = (...values: Value[]): number => hashCode(values);

export function compareTo(a: Value, b: Value): number {
  if (typeof a !== 'string') return a.compareTo(b);
  const other: string = cast(nonNull(b), 'java.lang.String');
  for (let i = 0; i < a.length && i < other.length; i++) {
    if (a[i] !== other[i]) return a.charCodeAt(i) - other.charCodeAt(i);
  }
  return a.length - other.length;
}

export function requireNonNull(value: Value, message: Value = null): Value {
  if (value == null) throw new java.lang.NullPointerException(typeof message === 'function' ? message() : message);
  return value;
}
