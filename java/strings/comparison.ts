import { stringHash } from '../../internal/stringHash';
import type { CharSequence } from '../../internal/types';
import { badCount, booleanArg, intArg, nullableStringArg, stringArg } from '../../lang/support/arguments/arguments';
import { sequenceUnitsArg } from '../../lang/support/arguments/textArguments';
import { compareOf } from '../../lang/support/classes/values';
import { compareUnits } from '../../lang/support/text/sequences';
import { compareIgnoringCase } from '../../lang/support/unicode/ignoringCase';

export function equals(text: string, other: unknown): boolean {
  return stringArg(text, 'String.equals') === other;
}

export function hashCode(text: string): number {
  return stringHash(stringArg(text, 'String.hashCode'));
}

/** The difference between the first units that differ, or else between the lengths. */
export function compareTo(text: string, other: string): number {
  return compareOf(stringArg(text, 'String.compareTo'), other);
}

export function compareToIgnoreCase(text: string, other: string): number {
  const method = 'String.compareToIgnoreCase';
  return compareIgnoringCase(stringArg(text, method), stringArg(other, method));
}

export function equalsIgnoreCase(text: string, other: string | null): boolean {
  const method = 'String.equalsIgnoreCase';
  if (stringArg(text, method).length !== nullableStringArg(other, method)?.length) return false;
  return text === other || compareIgnoringCase(text, other!) === 0;
}

export function contentEquals(text: string, other: CharSequence): boolean {
  const method = 'String.contentEquals';
  const units = sequenceUnitsArg(other, method);
  return stringArg(text, method).length === units.length && compareUnits(text, units) === 0;
}

export function regionMatches(text: string, offset: number, other: string, otherOffset: number, count: number): boolean;
export function regionMatches(
  text: string,
  ignoreCase: boolean,
  offset: number,
  other: string,
  otherOffset: number,
  count: number,
): boolean;
export function regionMatches(text: string, ...args: unknown[]): boolean {
  const method = 'String.regionMatches';
  const { length } = stringArg(text, method);
  if (args.length !== 4 && args.length !== 5) throw badCount(arguments.length, method, '5 or 6');
  const ignoresCase = args.length === 5 && booleanArg(args.shift(), method);
  const [start, otherStart, count] = [intArg(args[0], method), intArg(args[2], method), intArg(args[3], method)];
  if (start < 0 || otherStart < 0 || start + count > length) return false;
  const other = stringArg(args[1], method);
  if (otherStart + count > other.length) return false;
  if (count <= 0) return true;
  const [ours, theirs] = [text.slice(start, start + count), other.slice(otherStart, otherStart + count)];
  return ours === theirs || (ignoresCase && compareIgnoringCase(ours, theirs) === 0);
}
