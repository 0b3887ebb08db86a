// Lays a number out.
import { checkTextLength } from '../../../lang/support/arithmetic/limits';
import { isInstanceOf } from '../../../lang/support/classes/classInfo';
import { BigDecimal } from '../../../math/BigDecimal';
import type { BigInteger } from '../../../math/BigInteger';
import { operand } from '../../../math/support/decimal/operands';
import type { Parts } from '../../../math/support/decimal/representation';
import { groupDigits, inScript } from '../../../util/support/locale/digits';
import type { Marker } from '../formats/fields';
import { primitiveOf } from '../formats/NumberFormatCore';
import { expand, type Affix } from './affixes';
import { digitsOf, rounded, type Digits } from './digits';
import { doubleDigits, excessOver } from './doubleDigits';
import {
  DOUBLE_FRACTION_DIGITS,
  DOUBLE_INTEGER_DIGITS,
  groupingOf,
  pointOf,
  type Limits,
  type Settings,
} from './settings';

/** `count` digits from the index `start`, with zeros for those that lie outside the text. */
function digitsFrom(text: string, start: number, count: number): string {
  if (start >= 0 && start + count <= text.length) return text.slice(start, start + count);
  checkTextLength(count);
  const leading = start < 0 ? '0'.repeat(Math.min(-start, count)) : '';
  return (leading + text.slice(Math.max(start, 0), Math.max(start + count, 0))).padEnd(count, '0');
}

/** Marks the integer, the point and the fraction, which start at `offset`. */
function markMantissa(mark: Marker, offset: number, whole: string, point: string, fraction: string): void {
  const fractionStart = offset + whole.length + point.length;
  mark('integer', offset, offset + whole.length);
  if (point) mark('decimal separator', fractionStart - 1, fractionStart);
  mark('fraction', fractionStart, fractionStart + fraction.length);
}

/** The digits must be rounded already. */
export function fixedText(
  settings: Settings,
  limits: Limits,
  { text, point }: Digits,
  mark?: Marker,
  offset = 0,
): string {
  const { zero } = settings.signs;
  const wholeCount = Math.min(Math.max(point, limits.minInteger), limits.maxInteger);
  const fractionCount = Math.max(Math.min(text.length - point, limits.maxFraction), limits.minFraction);
  const hasFraction = fractionCount > 0;
  const size = settings.isGrouped ? settings.groupingSize : 0;
  const plain = inScript(wholeCount || hasFraction ? digitsFrom(text, point - wholeCount, wholeCount) : '0', zero);
  const whole = groupDigits(plain, size, groupingOf(settings));
  const separator = hasFraction || settings.alwaysShowsPoint ? pointOf(settings) : '';
  const fraction = hasFraction ? inScript(digitsFrom(text, point, fractionCount), zero) : '';
  if (mark) {
    for (let at = wholeCount % size || size; size && at < whole.length; at += size + 1)
      mark('grouping separator', offset + at, offset + at + 1);
    markMantissa(mark, offset, whole, separator, fraction);
  }
  return whole + separator + fraction;
}

function scientificText(
  settings: Settings,
  limits: Limits,
  { text, point }: Digits,
  mark?: Marker,
  offset = 0,
): string {
  const { minInteger, maxInteger, minFraction } = limits;
  const { signs } = settings;
  // With optional integer digits, the exponent is a multiple of their greatest number, as engineers write it.
  const isStepped = maxInteger > 1 && maxInteger > minInteger;
  const wholeCount = !isStepped ? minInteger : text ? point - Math.floor((point - 1) / maxInteger) * maxInteger : 1;
  const fractionCount = Math.max(text.length, minInteger + minFraction, wholeCount) - wholeCount;
  const exponent = text ? point - wholeCount : 0;
  const whole = inScript(digitsFrom(text, 0, wholeCount), signs.zero);
  const separator = fractionCount || settings.alwaysShowsPoint ? pointOf(settings) : '';
  const fraction = inScript(digitsFrom(text, wholeCount, fractionCount), signs.zero);
  if (mark) markMantissa(mark, offset, whole, separator, fraction);
  let result = whole + separator + fraction;
  const add = (part: string, shown: string): void => {
    if (shown) mark?.(part, offset + result.length, offset + result.length + shown.length);
    result += shown;
  };
  add('exponent symbol', signs.exponent);
  add('exponent sign', exponent < 0 ? signs.minus : '');
  add('exponent', inScript(`${Math.abs(exponent)}`.padStart(settings.exponentDigits, '0'), signs.zero));
  return result;
}

export function affixText(
  { text, template }: Affix,
  settings: Settings,
  mark: Marker | undefined,
  offset: number,
): string {
  if (mark && template) expand(template, settings.signs, mark, offset);
  return text;
}

/** `digits` is undefined for an infinity. */
function signedText(
  settings: Settings,
  limits: Limits,
  isNegative: boolean,
  digits: Digits | undefined,
  mark?: Marker,
): string {
  const { affixes, signs } = settings;
  const prefix = affixText(affixes[isNegative ? 2 : 0], settings, mark, 0);
  const layOut = settings.exponentDigits ? scientificText : fixedText;
  const text = prefix + (digits ? layOut(settings, limits, digits, mark, prefix.length) : signs.infinity);
  if (!digits) mark?.('integer', prefix.length, text.length);
  return text + affixText(affixes[isNegative ? 3 : 1], settings, mark, text.length);
}

function roundedText(
  settings: Settings,
  limits: Limits,
  isNegative: boolean,
  digits: Digits,
  mark?: Marker,
  excess?: () => number,
): string {
  const count = limits.maxFraction + (settings.exponentDigits ? limits.maxInteger : digits.point);
  return signedText(settings, limits, isNegative, rounded(digits, count, settings.mode, isNegative, excess), mark);
}

export function primitiveLimits(limits: Limits): Limits {
  const { minInteger, maxInteger, minFraction, maxFraction, isGrouped, parsesIntegerOnly } = limits;
  return {
    minInteger: Math.min(minInteger, DOUBLE_INTEGER_DIGITS),
    maxInteger: Math.min(maxInteger, DOUBLE_INTEGER_DIGITS),
    minFraction: Math.min(minFraction, DOUBLE_FRACTION_DIGITS),
    maxFraction: Math.min(maxFraction, DOUBLE_FRACTION_DIGITS),
    isGrouped,
    parsesIntegerOnly,
  };
}

export function printDouble(settings: Settings, value: number, mark?: Marker): string {
  const { multiplier, signs } = settings;
  const magnitude = Math.abs(value * multiplier);
  if (magnitude !== magnitude) {
    mark?.('integer', 0, signs.nan.length);
    return signs.nan;
  }
  const isNegative = (value < 0 || 1 / value < 0) !== multiplier < 0;
  const limits = primitiveLimits(settings);
  if (!Number.isFinite(magnitude)) return signedText(settings, limits, isNegative, undefined, mark);
  const { maxInteger, maxFraction } = limits;
  const digits = settings.exponentDigits
    ? doubleDigits(magnitude, Infinity, maxInteger + maxFraction)
    : doubleDigits(magnitude, maxFraction, Infinity);
  return roundedText(settings, limits, isNegative, digits, mark, () => excessOver(magnitude, digits));
}

function printDecimal(settings: Settings, limits: Limits, parts: Parts, mark?: Marker): string {
  const { unscaled, places } = parts;
  const product = settings.multiplier === 1 ? unscaled : BigInt(unscaled) * BigInt(settings.multiplier);
  const isNegative = product < 0;
  const digits = digitsOf(`${isNegative ? -product : product}`, places);
  // With room for no digit at all, a `long` or a BigInteger keeps every one.
  const keepsAll = !limits.maxInteger && !limits.maxFraction && !('scale' in parts);
  return (keepsAll ? signedText : roundedText)(settings, limits, isNegative, digits, mark);
}

/** A BigDecimal, or an integer beyond `long`, as its digits and scale. Undefined for any other value. */
export function bigPartsOf(value: unknown, isBig = false): Parts | undefined {
  if (value instanceof BigDecimal) return value;
  if (isInstanceOf(value, 'java.math.BigDecimal')) return operand(value, 'NumberFormat.format');
  const integer = isInstanceOf(value, 'java.math.BigInteger') ? (value as BigInteger).toBigInt() : value;
  return typeof integer === 'bigint' && (isBig || BigInt.asIntN(64, integer) !== integer)
    ? { unscaled: integer, places: 0 }
    : undefined;
}

export function printNumber(settings: Settings, value: unknown, mark?: Marker, isBig?: boolean): string {
  if (typeof value === 'number') return printDouble(settings, value, mark);
  const parts = bigPartsOf(value, isBig);
  if (parts) return printDecimal(settings, settings, parts, mark);
  const primitive = primitiveOf(value);
  if (typeof primitive === 'number') return printDouble(settings, primitive, mark);
  return printDecimal(settings, primitiveLimits(settings), { unscaled: primitive, places: 0 }, mark);
}
