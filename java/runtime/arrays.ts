// Each kind of array has its own functions. The engine compiles a function for the types that it has seen there, and a
// shared one that has seen them all is several times slower.
import { badIndex } from '../../internal/messages/text';
import { ArrayIndexOutOfBoundsException } from '../../lang/ArrayIndexOutOfBoundsException';
import * as arrays from '../../lang/support/classes/arrays';
import type { Type } from '../../lang/support/classes/types';
import type { Value } from './value';

function outOfBounds(array: arrays.JavaArray, index: number): never {
  throw new ArrayIndexOutOfBoundsException(badIndex(index, array.length));
}

// A typed array gives undefined beyond its ends, and nowhere else.
export const byteAt = (array: Int8Array, index: number): number => array[index] ?? outOfBounds(array, index);
export const shortAt = (array: Int16Array, index: number): number => array[index] ?? outOfBounds(array, index);
export const charAt = (array: Uint16Array, index: number): number => array[index] ?? outOfBounds(array, index);
export const intAt = (array: Int32Array, index: number): number => array[index] ?? outOfBounds(array, index);
export const longAt = (array: BigInt64Array, index: number): bigint => array[index] ?? outOfBounds(array, index);
export const floatAt = (array: Float32Array, index: number): number => array[index] ?? outOfBounds(array, index);
export const doubleAt = (array: Float64Array, index: number): number => array[index] ?? outOfBounds(array, index);

export const at = <T = Value>(array: T[], index: number): T =>
  index >>> 0 < array.length ? array[index] : outOfBounds(array, index);

export const setByte = (array: Int8Array, index: number, value: number): number =>
  index >>> 0 < array.length ? (array[index] = value) : outOfBounds(array, index);

export const setShort = (array: Int16Array, index: number, value: number): number =>
  index >>> 0 < array.length ? (array[index] = value) : outOfBounds(array, index);

export const setChar = (array: Uint16Array, index: number, value: number): number =>
  index >>> 0 < array.length ? (array[index] = value) : outOfBounds(array, index);

export const setInt = (array: Int32Array, index: number, value: number): number =>
  index >>> 0 < array.length ? (array[index] = value) : outOfBounds(array, index);

export const setLong = (array: BigInt64Array, index: number, value: bigint): bigint =>
  index >>> 0 < array.length ? (array[index] = value) : outOfBounds(array, index);

export const setFloat = (array: Float32Array, index: number, value: number): number =>
  index >>> 0 < array.length ? (array[index] = value) : outOfBounds(array, index);

export const setDouble = (array: Float64Array, index: number, value: number): number =>
  index >>> 0 < array.length ? (array[index] = value) : outOfBounds(array, index);

/** For a plain array whose type has no subtypes. */
export const setAt = <T>(array: T[], index: number, value: T): T =>
  index >>> 0 < array.length ? (array[index] = value) : outOfBounds(array, index);

/** For an array that may be of a narrower type than it is declared with. */
export function store(array: unknown[], index: number, value: unknown): Value {
  if (index >>> 0 >= array.length) outOfBounds(array, index);
  arrays.checkStore(array, value);
  return (array[index] = value);
}

/** `new Type[]{…}`, or an array from the library with the type that Java declares for it. */
export const arrayOf = (component: Type, elements: unknown): Value => arrays.arrayOf(component, elements as unknown[]);

/** `new Component[length]`. With more lengths, the component is an array type, and is filled too. */
export function newArray(component: Type, length: number, ...inner: number[]): Value {
  if (inner.length === 0) return arrays.newArray(component, length);
  return arrays.newNestedArray(arrays.newArray, component, [length, ...inner]);
}

export function cloneArray<A extends arrays.JavaArray & { slice(): unknown }>(array: A): A {
  const [copy, component] = [array.slice(), arrays.knownComponentOf(array)];
  return component ? arrayOf(component, copy) : (copy as A);
}

/** A `char[]` from the library, which has some of them as strings. */
export const charArray = (chars: Uint16Array | readonly string[]): Uint16Array =>
  Array.isArray(chars) ? Uint16Array.from(chars, (unit) => unit.charCodeAt(0)) : (chars as Uint16Array);
