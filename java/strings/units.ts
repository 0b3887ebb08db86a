// Reading a string by index. What CharSequence declares takes any CharSequence, since one may be a string or an object.
import type { CharSequence } from '../../internal/types';
import type { CharSequence as Sequence } from '../../lang/CharSequence';
import { StringIndexOutOfBoundsException } from '../../lang/StringIndexOutOfBoundsException';
import { intArg, stringArg } from '../../lang/support/arguments/arguments';
import { charArrayInPlace, checkIndex, checkRange, type CharArray } from '../../lang/support/arguments/textArguments';
import {
  checkedCodePointAt,
  checkedCodePointBefore,
  checkedCodePointCount,
  checkedOffset,
} from '../../lang/support/text/codePointMethods';
import { sliceEnds } from '../../lang/support/text/composition';
import { copyUnits, sequenceObjectArg } from '../../lang/support/text/sequences';

export function length(text: CharSequence): number {
  return typeof text === 'string' ? text.length : sequenceObjectArg(text, 'String.length').length();
}

export function isEmpty(text: CharSequence): boolean {
  if (typeof text === 'string') return text.length === 0;
  return sequenceObjectArg(text, 'String.isEmpty').isEmpty?.() ?? text.length() === 0;
}

export function charAt(text: CharSequence, index: number): string {
  if (typeof text !== 'string') return sequenceObjectArg(text, 'String.charAt').charAt(index);
  const at = intArg(index, 'String.charAt');
  checkIndex(at, text.length, StringIndexOutOfBoundsException);
  return text[at];
}

export function substring(text: string, start: number, end?: number): string {
  const method = 'String.substring';
  const { length } = stringArg(text, method);
  const from = intArg(start, method);
  const to = arguments.length > 2 ? intArg(end, method) : length;
  checkRange(from, to, length, StringIndexOutOfBoundsException);
  return text.slice(from, to);
}

export function subSequence(text: string, start: number, end: number): string;
export function subSequence(text: CharSequence, start: number, end: number): CharSequence;
export function subSequence(text: CharSequence, start: number, end: number): CharSequence {
  const method = 'String.subSequence';
  if (typeof text === 'string') return substring(text, intArg(start, method), intArg(end, method));
  return (sequenceObjectArg(text, method) as Sequence).subSequence(start, end);
}

export function codePointAt(text: string, index: number): number {
  return checkedCodePointAt(stringArg(text, 'String.codePointAt'), index, 'String.codePointAt');
}

export function codePointBefore(text: string, index: number): number {
  return checkedCodePointBefore(stringArg(text, 'String.codePointBefore'), index, 'String.codePointBefore');
}

export function codePointCount(text: string, start: number, end: number): number {
  return checkedCodePointCount(stringArg(text, 'String.codePointCount'), start, end, 'String.codePointCount');
}

/** The index that lies `steps` code points from `index`. */
export function offsetByCodePoints(text: string, index: number, steps: number): number {
  return checkedOffset(stringArg(text, 'String.offsetByCodePoints'), index, steps, 'String.offsetByCodePoints');
}

export function getChars(text: CharSequence, start: number, end: number, target: CharArray, targetStart: number): void {
  const method = 'String.getChars';
  if (typeof text !== 'string') {
    return (sequenceObjectArg(text, method) as Sequence).getChars(start, end, target, targetStart);
  }
  const [from, to] = [intArg(start, method), intArg(end, method)];
  checkRange(from, to, text.length, StringIndexOutOfBoundsException);
  sliceEnds(targetStart, to - from, charArrayInPlace(target, method).length, method);
  copyUnits(text, from, to, target, targetStart, StringIndexOutOfBoundsException, method);
}

export function toCharArray(text: string): Uint16Array {
  const units = new Uint16Array(stringArg(text, 'String.toCharArray').length);
  for (let index = 0; index < units.length; index++) units[index] = text.charCodeAt(index);
  return units;
}
