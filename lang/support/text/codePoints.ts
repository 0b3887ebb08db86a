// UTF-16: surrogates, and walks over code points.
import { invalidCodePoint } from '../../../internal/messages/text';
import { IndexOutOfBoundsException } from '../../IndexOutOfBoundsException';
import { badArgument, isInt, unbox } from '../arguments/arguments';
import { checkTextLength } from '../arithmetic/limits';
import { IllegalArgumentException } from '../classes/throwables';

/** Text that is read a unit at a time. A string is one. */
export interface CodeUnits {
  readonly length: number;
  charCodeAt(index: number): number;
}

export const isCodePoint = (value: number): boolean => value >= 0 && value <= 0x10ffff;

export const isHighSurrogate = (unit: number): boolean => unit >> 10 === 0xd800 >> 10;

export const isLowSurrogate = (unit: number): boolean => unit >> 10 === 0xdc00 >> 10;

export const joinSurrogates = (high: number, low: number): number => (high - 0xd800) * 0x400 + low - 0xdc00 + 0x10000;

/** Reads an `int` that stands for a code point. A `char` widens to it, as in Java. */
export function codePointArg(value: unknown, method: string): number {
  const primitive = unbox(value);
  if (typeof primitive === 'string' && primitive.length === 1) return primitive.charCodeAt(0);
  if (!isInt(primitive)) throw badArgument(value, method, 'a char or an int');
  return primitive | 0;
}

export function checkCodePoint(value: number): number {
  if (!isCodePoint(value)) throw new IllegalArgumentException(invalidCodePoint(value));
  return value;
}

export const codePointText = (value: number): string => String.fromCodePoint(checkCodePoint(value));

/** The code point that starts at `index`, which the caller has checked, and ends by `limit`. */
export function codePointAt(units: CodeUnits, index: number, limit: number): number {
  const first = units.charCodeAt(index);
  const second = isHighSurrogate(first) && index + 1 < limit ? units.charCodeAt(index + 1) : 0;
  return isLowSurrogate(second) ? joinSurrogates(first, second) : first;
}

/** The code point that ends at `index`, which the caller has checked, and starts no sooner than `start`. */
export function codePointBefore(units: CodeUnits, index: number, start: number): number {
  const second = units.charCodeAt(index - 1);
  const first = isLowSurrogate(second) && index - 1 > start ? units.charCodeAt(index - 2) : 0;
  return isHighSurrogate(first) ? joinSurrogates(first, second) : second;
}

export const unitCountOf = (codePoint: number): number => (codePoint > 0xffff ? 2 : 1);

export function countCodePoints(units: CodeUnits, start: number, end: number): number {
  let count = 0;
  for (let index = start; index < end; index += unitCountOf(codePointAt(units, index, end))) count++;
  return count;
}

/** The index that lies `steps` code points from `from`, within the units from `start` to `end`. */
export function stepByCodePoints(units: CodeUnits, start: number, end: number, from: number, steps: number): number {
  if (start < 0 || end > units.length || from < start || from > end) throw new IndexOutOfBoundsException();
  let index = from;
  for (let left = Math.abs(steps); left > 0; left--) {
    if (index === (steps > 0 ? end : start)) throw new IndexOutOfBoundsException();
    if (steps > 0) index += unitCountOf(codePointAt(units, index, end));
    else index -= unitCountOf(codePointBefore(units, index, start));
  }
  return index;
}

/** Few enough units to pass as the arguments of one call. */
const CHUNK = 4096;
/** Up to this many units, joining them one by one costs less than gathering them. */
const FEW = 6;

export function sliceOfTypedUnits(units: Uint16Array, start: number, end: number): string {
  let text = '';
  for (let index = start; index < end; index += CHUNK) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(index, Math.min(index + CHUNK, end)));
  }
  return text;
}

export function sliceOfUnits(units: CodeUnits, start: number, end: number): string {
  if (typeof units === 'string') return (units as string).slice(start, end);
  checkTextLength(end - start);
  let text = '';
  if (end - start <= FEW) {
    for (let index = start; index < end; index++) text += String.fromCharCode(units.charCodeAt(index));
    return text;
  }
  for (let index = start; index < end;) {
    const chunk: number[] = [];
    for (const stop = Math.min(index + CHUNK, end); index < stop; index++) chunk.push(units.charCodeAt(index));
    text += String.fromCharCode(...chunk);
  }
  return text;
}
