// What a character or a range matches when case is ignored: ASCII's other case, or with UNICODE_CASE, Unicode's.
import { upperCaseOf } from '../../../lang/support/unicode/caseMapping';
import { foldedCaseOf } from '../../../lang/support/unicode/ignoringCase';
import { BASIC_PLANE, CharSet, LATIN_1, rangeOf, reachOf, WIDE } from './CharSet';
import { CASE_INSENSITIVE, UNICODE_CASE } from './flags';

/** The letters of Latin-1 that have a case outside it, as k has the Kelvin sign. */
const RELATED_BEYOND_LATIN_1 = 'IiKkSsÅåµÿ';

export const isAsciiLetter = (point: number): boolean => (point | 0x20) >= 0x61 && (point | 0x20) <= 0x7a;

const foldsUnicode = (flags: number): boolean => (~flags & (CASE_INSENSITIVE | UNICODE_CASE)) === 0;

export function matchesIgnoringCase(a: number, b: number, flags: number): boolean {
  if (a === b) return true;
  return flags & UNICODE_CASE ? foldedCaseOf(a) === foldedCaseOf(b) : isAsciiLetter(a) && (a ^ b) === 0x20;
}

/** A character among other literal ones. */
export function literalInRun(point: number, flags: number): CharSet {
  if (!(flags & CASE_INSENSITIVE) || (point < 0x80 && !isAsciiLetter(point))) return rangeOf(point, point);
  const reach = flags & UNICODE_CASE && point <= 0xff ? BASIC_PLANE : reachOf(point, point);
  return new CharSet((other) => matchesIgnoringCase(point, other, flags), reach);
}

/** A character by itself. There the JDK folds only one that has two simple cases, so that ß does not match ẞ. */
export function literalAlone(point: number, flags: number): CharSet {
  if (!foldsUnicode(flags)) return literalInRun(point, flags);
  if (upperCaseOf(point) === foldedCaseOf(point)) return rangeOf(point, point);
  return new CharSet(literalInRun(point, flags).test, WIDE);
}

export function literalInClass(point: number, flags: number): CharSet {
  const set = literalAlone(point, flags);
  if (set.reach === LATIN_1 || point > 0xff || RELATED_BEYOND_LATIN_1.includes(String.fromCharCode(point))) return set;
  return new CharSet(set.test, LATIN_1);
}

export function rangeInClass(first: number, last: number, flags: number): CharSet {
  const range = rangeOf(first, last);
  if (!(flags & CASE_INSENSITIVE)) return range;
  const { test } = range;
  if (flags & UNICODE_CASE) {
    return new CharSet((point) => test(point) || test(upperCaseOf(point)) || test(foldedCaseOf(point)));
  }
  return new CharSet((point) => test(point) || (isAsciiLetter(point) && test(point ^ 0x20)));
}
