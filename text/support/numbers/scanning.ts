// Reads the digits, separators and exponent of a number.
import { digitValue } from '../../../internal/digits';
import { groupingOf, pointOf, type Settings } from './settings';

/** The value `digits` × 10^-scale. `digits` has no leading zero, and is empty for zero. */
export interface Scanned {
  readonly digits: string;
  readonly scale: number;
  readonly isInfinite?: boolean;
  readonly end: number;
  /** -1 without a decimal point. */
  readonly pointAt: number;
}

/** The locale's digits count, and so do those of every script. Anything else gives 10 or more. */
function digitAt(text: string, index: number, zero: string): number {
  const unit = text.charCodeAt(index);
  const own = unit - zero.charCodeAt(0);
  return own >= 0 && own <= 9 ? own : digitValue(unit);
}

function scanExponent(text: string, start: number, settings: Settings): [exponent: number, end: number] | undefined {
  const { signs } = settings;
  const isNegative = text.startsWith(signs.minus, start);
  const first = isNegative ? start + signs.minus.length : start;
  // A strict format holds the exponent to the size of a group too.
  const limit = settings.isStrict && settings.isGrouped ? first + settings.groupingSize : text.length;
  let end = first;
  let exponent = 0;
  for (let digit; end < limit && (digit = digitAt(text, end, signs.zero)) < 10; end++)
    exponent = Math.min(exponent * 10 + digit, 2 ** 40);
  // JDK 25 takes an exponent that the limit cut short for one that overflowed, unless it is zero so far.
  if (exponent && end < text.length && digitAt(text, end, signs.zero) < 10) exponent = 2 ** 40;
  const isRead = digitAt(text, first, signs.zero) < 10 && (end > first || isNegative);
  return isRead ? [isNegative ? -exponent : exponent, end] : undefined;
}

/**
 * Undefined where there are no digits. A strict format stops at misplaced grouping, which usually fails because no
 * suffix stands there. Where one does, JDK 25 takes the digits so far for a fraction: '123 ₽' in Russian is 0.123.
 */
export function scanNumber(
  text: string,
  start: number,
  settings: Settings,
  readsExponent: boolean,
): Scanned | undefined {
  const { signs, isStrict, isGrouped, groupingSize, parsesIntegerOnly } = settings;
  if (text.startsWith(signs.infinity, start)) {
    const end = start + signs.infinity.length;
    return { digits: '', scale: 0, isInfinite: true, end, pointAt: -1 };
  }
  const [point, grouping] = [pointOf(settings), groupingOf(settings)];
  let digits = '';
  let scale = 0;
  let hasDigit = false;
  let pointAt = -1;
  let lastSeparator = -1;
  /** Separators that no digit follows are not part of the number. */
  let danglingFrom = -1;
  const isGroupUneven = (index: number): boolean =>
    isStrict && lastSeparator >= 0 && index - lastSeparator - 1 !== groupingSize;
  const faultAt = (end: number): Scanned => ({ digits, scale: digits.length, end, pointAt: -1 });
  /** The JDK blames the place where the last group should have ended, unless `index` is before that. */
  const groupFault = (index: number): Scanned =>
    faultAt(Math.min(index, lastSeparator < 0 ? 1 : lastSeparator + groupingSize + 1));
  let index = start;
  for (; index < text.length; index++) {
    const digit = digitAt(text, index, signs.zero);
    if (digit < 10) {
      if (isStrict && isGrouped && pointAt < 0 && lastSeparator < 0 && index === start + groupingSize)
        return faultAt(index);
      hasDigit = true;
      danglingFrom = -1;
      // Zeros after an integer part of zero still add to a BigDecimal's scale.
      if (pointAt >= 0 && parsesIntegerOnly && (digit || digits)) continue;
      if (digit || digits) digits += digit;
      if (pointAt >= 0) scale++;
    } else if (text[index] === point) {
      if (isGroupUneven(index)) return groupFault(index);
      if (pointAt >= 0) break;
      if (parsesIntegerOnly && index === start) return undefined;
      pointAt = index;
    } else if (text[index] === grouping && isGrouped) {
      if (pointAt >= 0) {
        if (isStrict) return groupFault(index);
        break;
      }
      if (isStrict && index === start) return faultAt(index);
      if (isGroupUneven(index)) return groupFault(index);
      lastSeparator = danglingFrom = index;
    } else break;
  }
  const hasExponent = readsExponent && text.startsWith(signs.exponent, index);
  const [exponent, end] = (hasExponent && scanExponent(text, index + signs.exponent.length, settings)) || [0, index];
  if (pointAt < 0 && isGroupUneven(end)) return groupFault(end - 1);
  if (!hasDigit) return undefined;
  const power = parsesIntegerOnly && pointAt >= 0 ? 0 : exponent;
  return { digits, scale: scale - power, end: danglingFrom < 0 ? end : danglingFrom, pointAt };
}
