// Each kind of array has its own functions. The engine compiles a function for the types that it has seen there, and a
// shared one that has seen them all is several times slower. For that reason too, each tests before it touches the
// array: the engine would never forget one null or one stray index, and the whole program would pay for it.
import { badIndex } from '../../internal/messages/text';
import { ArrayIndexOutOfBoundsException } from '../../lang/ArrayIndexOutOfBoundsException';
import * as arrays from '../../lang/support/classes/arrays';
import type { ClassInfo } from '../../lang/support/classes/classInfo';
import { NullPointerException } from '../../lang/support/classes/throwables';
import type { Type } from '../../lang/support/classes/types';
import type { Value } from './value';

/** Behind a Proxy, which V8 never inlines. It would, once one access had failed, at every access in a hot loop. */
const failure = /* @__PURE__ */ new Proxy(
  (array: arrays.JavaArray | null, index: number): Error =>
    array === null ? new NullPointerException() : new ArrayIndexOutOfBoundsException(badIndex(index, array.length)),
  {},
);

export function byteAt(array: Int8Array, index: number): number {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return array[index];
}

export function shortAt(array: Int16Array, index: number): number {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return array[index];
}

export function charAt(array: Uint16Array, index: number): number {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return array[index];
}

export function intAt(array: Int32Array, index: number): number {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return array[index];
}

export function longAt(array: BigInt64Array, index: number): bigint {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return array[index];
}

export function floatAt(array: Float32Array, index: number): number {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return array[index];
}

export function doubleAt(array: Float64Array, index: number): number {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return array[index];
}

export function at<T = Value>(array: T[], index: number): T {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return array[index];
}

export function setByte(array: Int8Array, index: number, value: number): number {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return (array[index] = value);
}

export function setShort(array: Int16Array, index: number, value: number): number {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return (array[index] = value);
}

export function setChar(array: Uint16Array, index: number, value: number): number {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return (array[index] = value);
}

export function setInt(array: Int32Array, index: number, value: number): number {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return (array[index] = value);
}

export function setLong(array: BigInt64Array, index: number, value: bigint): bigint {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return (array[index] = value);
}

export function setFloat(array: Float32Array, index: number, value: number): number {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return (array[index] = value);
}

export function setDouble(array: Float64Array, index: number, value: number): number {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return (array[index] = value);
}

/** For a plain array that is sure to be of the type that it is declared with. */
export function setAt<T>(array: T[], index: number, value: T): T {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  return (array[index] = value);
}

/** For an array that may be of a narrower type than it is declared with. The value is known to be a `declared`. */
export function store(array: unknown[], index: number, value: unknown, declared: ClassInfo = Object): Value {
  if (array === null || !(index >= 0 && index < array.length)) throw failure(array, index);
  if (!arrays.hasComponent(array, declared)) arrays.checkStore(array, value);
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
  const copy = array.slice();
  const component = Array.isArray(array) && arrays.knownComponentOf(array);
  return component ? arrayOf(component, copy) : (copy as A);
}

/** A `char[]` from the library, which has some of them as strings. */
export const charArray = (chars: Uint16Array | readonly string[]): Uint16Array =>
  Array.isArray(chars) ? Uint16Array.from(chars, (unit) => unit.charCodeAt(0)) : (chars as Uint16Array);
