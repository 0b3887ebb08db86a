// What every CharSequence does in the same way.
import type { CharSequence } from '../../../internal/types';
import type { CharSequence as Sequence } from '../../CharSequence';
import { IndexOutOfBoundsException } from '../../IndexOutOfBoundsException';
import { badArgument, intArg } from '../arguments/arguments';
import { charArrayInPlace, checkRange, storeUnit, type IndexException } from '../arguments/textArguments';
import type { CodeUnits } from './codePoints';

/** Checks a CharSequence that is no string. One written in JavaScript may lack the default methods. */
export function sequenceObjectArg(value: unknown, method: string): Exclude<CharSequence, string> & Partial<Sequence> {
  if (typeof (value as Sequence | null)?.length !== 'function') throw badArgument(value, method, 'a CharSequence');
  return value as Sequence;
}

/** The difference between the first units that differ, or else between the lengths. */
export function compareUnits(first: CodeUnits, second: CodeUnits): number {
  for (let index = 0; index < first.length && index < second.length; index++) {
    const difference = first.charCodeAt(index) - second.charCodeAt(index);
    if (difference) return difference;
  }
  return first.length - second.length;
}

/** `getChars`. `Failure` is what a bad range of `units` throws. */
export function copyUnits(
  units: CodeUnits,
  start: unknown,
  end: unknown,
  target: unknown,
  targetStart: unknown,
  Failure: IndexException,
  method: string,
): void {
  const [from, to, at] = [intArg(start, method), intArg(end, method), intArg(targetStart, method)];
  checkRange(from, to, units.length, Failure);
  const array = charArrayInPlace(target, method);
  checkRange(at, (at + to - from) | 0, array.length, IndexOutOfBoundsException);
  for (let index = from; index < to; index++) storeUnit(array, at + index - from, units.charCodeAt(index));
}
