// Arguments that hold text. They are read in place, so a loop over a long one does not copy it at each step.
import { badRange } from '../../../internal/messages/arguments';
import { badIndex } from '../../../internal/messages/text';
import type { CharSequence } from '../../../internal/types';
import { ArrayIndexOutOfBoundsException } from '../../ArrayIndexOutOfBoundsException';
import { StringIndexOutOfBoundsException } from '../../StringIndexOutOfBoundsException';
import { badArgument, charArg } from './arguments';
import { typedArrayKind } from './arrayArguments';
import type { CodeUnits } from '../text/codePoints';

/** Java's `char[]` as an argument that is written to. */
export type CharArray = string[] | Uint16Array;

/** Java's methods differ in which of its three index exceptions they throw. */
export type IndexException = new (message: string) => Error;

export const unitArg = (value: unknown, method: string): number => charArg(value, method).charCodeAt(0);

export const isCharArray = (value: unknown): value is CharArray =>
  Array.isArray(value) || typedArrayKind(value) === 'Uint16Array';

export function charArrayInPlace(value: unknown, method: string): CharArray {
  if (!isCharArray(value)) throw badArgument(value, method, 'a char[]');
  return value;
}

export function arrayUnitsArg(value: unknown, method: string): CodeUnits {
  const array = charArrayInPlace(value, method);
  return {
    length: array.length,
    charCodeAt: (index) => (Array.isArray(array) ? unitArg(array[index], method) : array[index]),
  };
}

export function sequenceUnitsArg(value: unknown, method: string): CodeUnits {
  if (typeof value === 'string') return value;
  const sequence = value as Exclude<CharSequence, string> | null;
  if (typeof sequence?.length !== 'function' || typeof sequence.charAt !== 'function') {
    throw badArgument(value, method, 'a CharSequence');
  }
  return { length: sequence.length(), charCodeAt: (index) => unitArg(sequence.charAt(index), method) };
}

/** Reads a `CharSequence` or a `char[]`. */
export const unitsArg = (value: unknown, method: string): CodeUnits =>
  isCharArray(value) ? arrayUnitsArg(value, method) : sequenceUnitsArg(value, method);

export function storeUnit(array: CharArray, index: number, unit: number): void {
  checkIndex(index, array.length, ArrayIndexOutOfBoundsException);
  if (Array.isArray(array)) array[index] = String.fromCharCode(unit);
  else array[index] = unit;
}

/** What indexing beyond `text` throws. */
export const indexExceptionOf = (text: unknown): IndexException =>
  isCharArray(text) ? ArrayIndexOutOfBoundsException : StringIndexOutOfBoundsException;

export function checkIndex(index: number, length: number, Failure: IndexException): void {
  if (index < 0 || index >= length) throw new Failure(badIndex(index, length));
}

export function checkRange(start: number, end: number, length: number, Failure: IndexException): void {
  if (start < 0 || start > end || end > length) throw new Failure(badRange(start, end, length));
}
