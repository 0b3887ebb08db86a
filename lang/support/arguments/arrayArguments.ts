// Array arguments. Typed arrays are known by their tag, since `instanceof` fails on those from another realm.
import { badSlice } from '../../../internal/messages/arguments';
import { IndexOutOfBoundsException } from '../../IndexOutOfBoundsException';
import { badArgument, charArg, intArg, isInt } from './arguments';

/** Calling the tag's getter takes a sixth of the time of looking it up on arrays of many kinds. */
const tagGetter = /* @__PURE__ */ (() =>
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag)!.get!)();

/** The name of a typed array's kind, such as 'Int8Array'. */
export const typedArrayKind = (value: unknown): string | undefined => tagGetter.call(value);

export const isArray = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || !!typedArrayKind(value);

export const isByteArray = (value: unknown): value is Int8Array | Uint8Array | number[] =>
  Array.isArray(value) || /^(Int8|Uint8|Uint8Clamped)Array$/.test(typedArrayKind(value) ?? '');

/** Reads a `byte[]` as unsigned bytes. A plain array may hold them signed or unsigned. */
export function byteArrayArg(value: unknown, method: string): Uint8Array {
  if (!isByteArray(value)) throw badArgument(value, method, 'a byte[]');
  if (!Array.isArray(value)) return new Uint8Array(value.buffer, value.byteOffset, value.length);
  return Uint8Array.from(value, (element) => {
    if (!isInt(element) || element < -128 || element > 255) throw badArgument(element, method, 'a byte');
    return element;
  });
}

/** Reads a `char[]` as a string. */
export function charArrayArg(value: unknown, method: string): string {
  if (Array.isArray(value)) return Array.from(value, (element) => charArg(element, method)).join('');
  if (typedArrayKind(value) !== 'Uint16Array') throw badArgument(value, method, 'a char[]');
  return Array.from(value as Uint16Array, (unit) => String.fromCharCode(unit)).join('');
}

export function intArrayArg(value: unknown, method: string): Int32Array {
  if (!isArray(value)) throw badArgument(value, method, 'an int[]');
  return Int32Array.from(value, (element) => intArg(element, method));
}

export function checkSlice(offset: number, count: number, length: number, Failure = IndexOutOfBoundsException): void {
  if (offset < 0 || count < 0 || offset + count > length) throw new Failure(badSlice(offset, count, length));
}
