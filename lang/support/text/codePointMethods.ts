// The methods of Character and StringBuilder that index text by code point, with their argument checks.
import { IndexOutOfBoundsException } from '../../IndexOutOfBoundsException';
import { intArg } from '../arguments/arguments';
import { checkSlice } from '../arguments/arrayArguments';
import {
  codePointArg,
  codePointAt,
  codePointBefore,
  codePointText,
  countCodePoints,
  stepByCodePoints,
} from './codePoints';
import {
  arrayUnitsArg,
  charArrayInPlace,
  checkIndex,
  checkRange,
  indexExceptionOf,
  isCharArray,
  sequenceUnitsArg,
  storeUnit,
  unitsArg,
} from '../arguments/textArguments';

export function checkedCodePointAt(text: unknown, index: unknown, method: string): number {
  const units = unitsArg(text, method);
  const at = intArg(index, method);
  checkIndex(at, units.length, indexExceptionOf(text));
  return codePointAt(units, at, units.length);
}

export function checkedCodePointBefore(text: unknown, index: unknown, method: string): number {
  const units = unitsArg(text, method);
  const at = intArg(index, method);
  checkIndex((at - 1) | 0, units.length, indexExceptionOf(text));
  return codePointBefore(units, at, 0);
}

export function codePointAtInSlice(array: unknown, index: unknown, limit: unknown, method: string): number {
  const [at, end] = [intArg(index, method), intArg(limit, method)];
  // Java looks at the array last, so a null one may not be the first fault it finds.
  if (at < 0 || at >= end || end > charArrayInPlace(array, method).length) throw new IndexOutOfBoundsException();
  return codePointAt(arrayUnitsArg(array, method), at, end);
}

export function codePointBeforeInSlice(array: unknown, index: unknown, start: unknown, method: string): number {
  const [at, from] = [intArg(index, method), intArg(start, method)];
  if (from < 0 || at <= from || at > charArrayInPlace(array, method).length) throw new IndexOutOfBoundsException();
  return codePointBefore(arrayUnitsArg(array, method), at, from);
}

/** Java gives an array's range as an offset and a count, and a sequence's as its two ends. */
export function checkedCodePointCount(text: unknown, start: unknown, endOrCount: unknown, method: string): number {
  const units = unitsArg(text, method);
  const [from, extent] = [intArg(start, method), intArg(endOrCount, method)];
  if (isCharArray(text)) checkSlice(from, extent, units.length);
  else checkRange(from, extent, units.length, IndexOutOfBoundsException);
  return countCodePoints(units, from, isCharArray(text) ? from + extent : extent);
}

export function checkedOffset(text: unknown, index: unknown, steps: unknown, method: string): number {
  const units = sequenceUnitsArg(text, method);
  return stepByCodePoints(units, 0, units.length, intArg(index, method), intArg(steps, method));
}

export function offsetInSlice(array: unknown, numbers: unknown[], method: string): number {
  const [start, count, index, steps] = numbers.map((each) => intArg(each, method));
  return stepByCodePoints(arrayUnitsArg(array, method), start, start + count, index, steps);
}

export function storeCodePoint(codePoint: unknown, array: unknown, index: unknown, method: string): number {
  const text = codePointText(codePointArg(codePoint, method));
  const target = charArrayInPlace(array, method);
  const at = intArg(index, method);
  // The last unit goes first, as in Java, so that nothing is stored when only the first would fit.
  for (let offset = text.length - 1; offset >= 0; offset--)
    storeUnit(target, (at + offset) | 0, text.charCodeAt(offset));
  return text.length;
}
