// Bits in an array of 32-bit words, the lowest first. Beyond the words in use, every bit is clear.
import { indexBelow, reversedBits } from '../../../internal/messages/utilities';
import { streamArg } from '../../../io/support/streams/overloads';
import { IndexOutOfBoundsException } from '../../../lang/IndexOutOfBoundsException';
import { intArg, longArg } from '../../../lang/support/arguments/arguments';
import { byteArrayArg, isArray } from '../../../lang/support/arguments/arrayArguments';
import type { ByteBuffer } from '../../../nio/ByteBuffer';

export function bitIndexArg(value: unknown, name: string, method: string, least = 0): number {
  const index = intArg(value, method);
  if (index < least) throw new IndexOutOfBoundsException(indexBelow(name, index, least));
  return index;
}

export function bitRangeArgs(from: unknown, to: unknown, method: string): [number, number] {
  const [start, end] = [bitIndexArg(from, 'fromIndex', method), bitIndexArg(to, 'toIndex', method)];
  if (start > end) throw new IndexOutOfBoundsException(reversedBits(start, end));
  return [start, end];
}

/** Replaces each word that a range, not empty, touches. `mask` has that word's bits of the range. */
export function editRange(
  words: Int32Array,
  from: number,
  to: number,
  edit: (word: number, mask: number) => number,
): void {
  const [first, last] = [from >> 5, (to - 1) >> 5];
  for (let index = first; index <= last; index++) {
    words[index] = edit(words[index], (index === first ? -1 << from : -1) & (index === last ? -1 >>> -to : -1));
  }
}

/** The first set bit at or after `from`, or -1. With a `flip` of -1 it is the first clear one, which always exists. */
export function nextBit(words: Int32Array, used: number, from: number, flip: 0 | -1): number {
  for (let index = from >> 5, mask = -1 << from; index < used; index++, mask = -1) {
    const word = (words[index] ^ flip) & mask;
    if (word) return index * 32 + 31 - Math.clz32(word & -word);
  }
  return flip ? Math.max(from, used * 32) | 0 : -1;
}

/** The last set bit at or before `from`, or -1. With a `flip` of -1 it is the last clear one. */
export function previousBit(words: Int32Array, used: number, from: number, flip: 0 | -1): number {
  if (from >> 5 >= used && flip) return from;
  const start = Math.min(from, used * 32 - 1);
  for (let index = start >> 5, mask = -1 >>> ~start; index >= 0; index--, mask = -1) {
    const word = (words[index] ^ flip) & mask;
    if (word) return index * 32 + 31 - Math.clz32(word);
  }
  return -1;
}

/** Reads a `long[]`, a `byte[]` or a ByteBuffer as little-endian bytes. */
export function littleEndianBytes(source: unknown, method: string): Uint8Array {
  if (!isArray(source)) {
    const buffer = streamArg(source as ByteBuffer, 'remaining', method, 'a long[], a byte[] or a ByteBuffer');
    const bytes = new Uint8Array(buffer.remaining());
    buffer.slice().get(bytes);
    return bytes;
  }
  if (typeof source[0] !== 'bigint') return source.length ? byteArrayArg(source, method) : new Uint8Array(0);
  const view = new DataView(new ArrayBuffer(8 * source.length));
  for (let index = 0; index < source.length; index++) view.setBigInt64(8 * index, longArg(source[index], method), true);
  return new Uint8Array(view.buffer);
}
