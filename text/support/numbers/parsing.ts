// Reads a number between its affixes, and chooses its class.
import type { Number as JavaNumber } from '../../../lang/Number';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import { MAX_LONG } from '../../../lang/support/arguments/arguments';
import { boxedNumber } from '../../../lang/support/boxes/lightNumbers';
import { BigDecimal } from '../../../math/BigDecimal';
import type { ParsePosition } from '../../ParsePosition';
import { digitsOf } from './digits';
import { scanNumber, type Scanned } from './scanning';
import type { Settings } from './settings';

/** The JDK holds the place of the point to an `int`, and lets the exponent that follows from it overflow. */
export function decimalOf({ digits, scale }: Scanned, isNegative: boolean): BigDecimal {
  const point = Math.max(-(2 ** 31), Math.min(digits.length - scale, 2 ** 31 - 1));
  if (!digits) return new BigDecimal(`0E${point}`);
  return new BigDecimal(isNegative ? `-${digits}` : digits).scaleByPowerOfTen((point - digits.length) | 0);
}

function dividedDecimal(value: BigDecimal, { multiplier, mode }: Settings): BigDecimal {
  if (multiplier === 1) return value;
  const divisor = BigDecimal.valueOf(multiplier);
  try {
    return value.divide(divisor);
  } catch (error) {
    if (error instanceof ArithmeticException) return value.divide(divisor, mode);
    throw error;
  }
}

/** The value as a `long` if it is one, and otherwise as the nearest `double`. */
export function primitiveOfScanned(
  { digits, scale }: Scanned,
  isNegative: boolean,
  dropsMinusOfZero: boolean,
): number | bigint {
  const sign = isNegative ? '-' : '';
  const { text, point } = digitsOf(digits, scale);
  if (!text) return isNegative && !dropsMinusOfZero ? -0 : 0n;
  const integer = point >= text.length && point < 20 && BigInt(sign + text.padEnd(point, '0'));
  return integer && BigInt.asIntN(64, integer) === integer ? integer : Number(`${sign}.${text}e${point}`);
}

/** 2^63 counts as the greatest `long`, which a cast makes of it. */
export function longIfWhole(value: number): number | bigint {
  if (Math.abs(value) > 2 ** 63 || !Number.isInteger(value) || Object.is(value, -0)) return value;
  return value === 2 ** 63 ? MAX_LONG : BigInt(value);
}

function dividedPrimitive(value: number | bigint, { multiplier, parsesIntegerOnly }: Settings): number | bigint {
  if (multiplier === 1) return value;
  if (typeof value === 'bigint' && multiplier && value % BigInt(multiplier) === 0n)
    return BigInt.asIntN(64, value / BigInt(multiplier));
  const quotient = Number(value) / multiplier;
  if (!parsesIntegerOnly || !multiplier) return longIfWhole(quotient);
  return longIfWhole(Math.max(-(2 ** 63), Math.min(Math.trunc(quotient) + 0, 2 ** 63)));
}

function numberOf(scanned: Scanned, isNegative: boolean, settings: Settings): JavaNumber {
  if (scanned.isInfinite) return boxedNumber(isNegative === settings.multiplier < 0 ? Infinity : -Infinity);
  if (settings.parsesBigDecimal && settings.multiplier) {
    // The sign comes last, so FLOOR and CEILING round a negative amount as they do its magnitude.
    const magnitude = dividedDecimal(decimalOf(scanned, false), settings);
    return isNegative ? magnitude.negate() : magnitude;
  }
  return boxedNumber(dividedPrimitive(primitiveOfScanned(scanned, isNegative, settings.parsesIntegerOnly), settings));
}

export const isAt = (text: string, affix: string, index: number): boolean =>
  index >= 0 && index <= text.length && text.startsWith(affix, index);

/** Which of a positive and a negative affix stand at `index`. Where both do, only the longer counts. */
function match(
  positive: string | false,
  negative: string | false,
  fits: (affix: string) => boolean,
): [boolean, boolean] {
  const [plus, minus] = [positive, negative].map((affix) => (affix !== false && fits(affix) ? affix.length : -1));
  return [plus >= 0 && plus >= minus, minus >= 0 && minus >= plus];
}

export function parseNumber(settings: Settings, text: string, position: ParsePosition): JavaNumber | null {
  const start = position.getIndex();
  const fail = (index: number): null => (position.setErrorIndex(index), null);
  const { nan } = settings.signs;
  if (isAt(text, nan, start)) {
    position.setIndex(start + nan.length);
    return boxedNumber(NaN);
  }
  const [prefix, suffix, minusPrefix, minusSuffix] = settings.affixes.map((affix) => affix.text);
  const [mayBePositive, mayBeNegative] = match(prefix, minusPrefix, (affix) => isAt(text, affix, start));
  if (!mayBePositive && !mayBeNegative) return fail(start);
  const scanned = scanNumber(text, start + (mayBePositive ? prefix : minusPrefix).length, settings, true);
  if (!scanned) return fail(start);
  const { end } = scanned;
  const endsText = (affix: string): boolean =>
    isAt(text, affix, end) && (!settings.isStrict || end + affix.length === text.length);
  const [isPositive, isNegative] = match(mayBePositive && suffix, mayBeNegative && minusSuffix, endsText);
  if (isPositive === isNegative) return fail(end);
  const stopsAtPoint = settings.parsesIntegerOnly && scanned.pointAt >= 0;
  position.setIndex(stopsAtPoint ? scanned.pointAt : end + (isPositive ? suffix : minusSuffix).length);
  return numberOf(scanned, isNegative, settings);
}
