// Strings made from parts.
import { StringIndexOutOfBoundsException } from '../../StringIndexOutOfBoundsException';
import { badArgument, badCount, charSequenceArg, intArg } from '../arguments/arguments';
import { checkSlice } from '../arguments/arrayArguments';
import { arrayUnitsArg } from '../arguments/textArguments';
import { checkTextLength } from '../arithmetic/limits';
import { sliceOfUnits } from './codePoints';

/** Checks a part of an array that is to become a string, and gives its two ends. */
export function sliceEnds(offset: unknown, count: unknown, length: number, method: string): [number, number] {
  const [start, size] = [intArg(offset, method), intArg(count, method)];
  checkSlice(start, size, length, StringIndexOutOfBoundsException);
  return [start, start + size];
}

/** Reads `(chars)` or `(chars, offset, count)`. */
export function textOfChars(args: readonly unknown[], method: string): string {
  if (args.length !== 1 && args.length !== 3) throw badCount(args.length, method, '1 or 3');
  const chars = arrayUnitsArg(args[0], method);
  const [start, end] = args.length === 1 ? [0, chars.length] : sliceEnds(args[1], args[2], chars.length, method);
  return sliceOfUnits(chars, start, end);
}

export function joinText(delimiter: unknown, elements: unknown, method: string): string {
  const separator = charSequenceArg(delimiter, method);
  if (!(Symbol.iterator in Object(elements))) throw badArgument(elements, method, 'an Iterable');
  const parts: string[] = [];
  let length = -separator.length;
  for (const element of elements as Iterable<unknown>) {
    const part = charSequenceArg(element ?? 'null', method);
    checkTextLength(Math.max((length += separator.length + part.length), parts.push(part)));
  }
  return parts.join(separator);
}
