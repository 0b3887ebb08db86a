// Copying between strings and the two forms of `char[]`. Callers check the bounds.
import { negativeReadAhead, negativeSkip } from '../../../internal/messages/io';
import { stringTooLarge } from '../../../internal/messages/limits';
import type { CharArrayLike, LongLike } from '../../../internal/types';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { OutOfMemoryError } from '../../../lang/OutOfMemoryError';
import { intArg, longArg } from '../../../lang/support/arguments/arguments';
import { charArrayArg } from '../../../lang/support/arguments/arrayArguments';
import { unitArg, type CharArray } from '../../../lang/support/arguments/textArguments';
import { sliceOfTypedUnits } from '../../../lang/support/text/codePoints';

export const unitAt = (chars: CharArrayLike, index: number): number =>
  typeof chars[index] === 'number' ? chars[index] : unitArg(chars[index], 'char[]');

export function textOfChars(chars: CharArrayLike, offset: number, length: number): string {
  if (!ArrayBuffer.isView(chars)) return charArrayArg(chars.slice(offset, offset + length), 'char[]');
  return sliceOfTypedUnits(chars, offset, offset + length);
}

export function copyText(text: string, from: number, target: CharArray, to: number, length: number): void {
  if (Array.isArray(target)) for (let index = 0; index < length; index++) target[to + index] = text[from + index];
  else for (let index = 0; index < length; index++) target[to + index] = text.charCodeAt(from + index);
}

export function copyChars(source: CharArrayLike, from: number, target: CharArray, to: number, length: number): void {
  if (ArrayBuffer.isView(source) && !Array.isArray(target)) target.set(source.subarray(from, from + length), to);
  else copyText(textOfChars(source, from, length), 0, target, to, length);
}

/** Java's string and array readers skip backwards too, as far as their start. */
export const clampSkip = (count: LongLike, least: number, most: number, method: string): number =>
  Math.max(least, Math.min(most, Number(longArg(count, method))));

export function skipCountArg(count: LongLike, method: string): number {
  const wanted = Number(longArg(count, method));
  if (wanted < 0) throw new IllegalArgumentException(negativeSkip);
  return wanted;
}

export function readAheadArg(limit: number, method: string): number {
  if (intArg(limit, method) < 0) throw new IllegalArgumentException(negativeReadAhead);
  return intArg(limit, method);
}

/** V8's strings end a little short of 2^29 units, the least of any engine. */
export function checkDecodedLength(length: number): void {
  if (length > 2 ** 29 - 64) throw new OutOfMemoryError(stringTooLarge);
}
