import { heapSpace } from '../../../internal/messages/classes';
import type { ByteArrayLike } from '../../../internal/types';
import { OutOfMemoryError } from '../../../lang/OutOfMemoryError';
import { badArgument } from '../../../lang/support/arguments/arguments';
import { byteArrayArg, isByteArray } from '../../../lang/support/arguments/arrayArguments';
import { newArrayLike } from '../../../lang/support/classes/arrays';

/** Java's `byte[]` as an argument that is written to. */
export type ByteTarget = Int8Array | Uint8Array | number[];

export const MAX_ARRAY_LENGTH = 2 ** 31 - 9;

/** Checks a `byte[]` without copying it. */
export function bytesInPlace(value: unknown, method: string): ByteTarget {
  if (value instanceof Int8Array || isByteArray(value)) return value;
  throw badArgument(value, method, 'a byte[]');
}

/** Part of a `byte[]` as signed bytes: a view of a typed array, or a copy of a plain one. */
export function signedBytes(bytes: ByteArrayLike, offset: number, length: number): Int8Array {
  if (ArrayBuffer.isView(bytes)) return new Int8Array(bytes.buffer, bytes.byteOffset + offset, length);
  return new Int8Array(byteArrayArg(bytes.slice(offset, offset + length), 'byte[]').buffer);
}

export function copyBytes(source: ByteArrayLike, from: number, target: ByteTarget, to: number, length: number): void {
  // A view costs more than a short loop does.
  if (length < 32 && ArrayBuffer.isView(source) && source !== target) {
    for (let index = 0; index < length; index++) target[to + index] = (source[from + index] << 24) >> 24;
    return;
  }
  const part = signedBytes(source, from, length);
  if (Array.isArray(target)) part.forEach((byte, index) => (target[to + index] = byte));
  else new Int8Array(target.buffer, target.byteOffset).set(part, to);
}

/** The array itself if it has room for `length` elements, and else a copy at least twice as long. */
export function withRoom<A extends Int8Array | Uint16Array | Int32Array>(array: A, length: number): A {
  if (length <= array.length) return array;
  if (length > MAX_ARRAY_LENGTH) throw new OutOfMemoryError(heapSpace);
  const larger = newArrayLike(array, Math.max(length, Math.min(2 * array.length, MAX_ARRAY_LENGTH)));
  larger.set(array);
  return larger;
}
