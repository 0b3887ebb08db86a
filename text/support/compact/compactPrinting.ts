// Prints a number in its unit. The JDK rounds up to three times on the way, and differently for each type of number:
// 999,500 is '1000K', but 999,950 is '1M'.
import { EXACT_POWERS, NEAREST_POWERS, powerOfTen, timesNearestPower } from '../../../internal/powersOfTen';
import { MIN_LONG } from '../../../lang/support/arguments/arguments';
import { isInstanceOf } from '../../../lang/support/classes/classInfo';
import { BigDecimal } from '../../../math/BigDecimal';
import { UNNECESSARY } from '../../../math/support/decimal/modes';
import type { Marker } from '../formats/fields';
import { primitiveOf } from '../formats/NumberFormatCore';
import { digitsOf, rounded, type Digits } from '../numbers/digits';
import { doubleDigits, excessOver } from '../numbers/doubleDigits';
import { affixText, bigPartsOf, fixedText, printNumber } from '../numbers/printing';
import type { Settings } from '../numbers/settings';
import { formOf, type Units } from './units';

export interface Compact {
  readonly settings: Settings;
  /** For the numbers that have no unit. No setter changes these. */
  readonly plain: Settings;
  readonly units: Units;
}

const tenTo = (power: number): number => NEAREST_POWERS[power] ?? Number(`1e${power}`);

function valueOf({ text, point }: Digits): number {
  const exponent = point - text.length;
  // The digits and the power are both exact here, so there is one rounding.
  const isShort = text.length <= 15 && Math.abs(exponent) < EXACT_POWERS.length;
  return isShort ? timesNearestPower(Number(text), exponent) : Number(`.${text}0e${point}`);
}

const digitsOfDecimal = ({ unscaled, places }: BigDecimal): Digits => digitsOf(`${unscaled}`, places);

function roundedDouble(magnitude: number, places: number, mode: number, isNegative: boolean): Digits {
  const digits = doubleDigits(magnitude, places, Infinity);
  return rounded(digits, digits.point + places, mode, isNegative, () => excessOver(magnitude, digits));
}

/** The unit for a number of `wholeDigits` digits, or the next one if the number all but fills that. -1 for none. */
function unitIndex({ settings, units: { list } }: Compact, magnitude: number, wholeDigits: number): number {
  const index = Math.min(Math.max(wholeDigits, 1), list.length) - 1;
  if (index < 0) return index;
  const { power, isEmpty } = list[index];
  const step = (list[index + 1]?.power ?? power) - power;
  const mayMove = step !== 0 && !isEmpty;
  // The JDK divides in any case, and the division can throw.
  if (!mayMove && settings.mode !== UNNECESSARY && magnitude < Infinity) return index;
  const quotient = BigDecimal.valueOf$double(magnitude).divide(BigDecimal.ONE.scaleByPowerOfTen(power), settings.mode);
  const shown = settings.maxFraction ? quotient.doubleValue() : quotient.intValue();
  return mayMove && shown === tenTo(step) ? index + 1 : index;
}

/** Undefined if the unit has no affix for these digits. */
function unitText(
  { settings, units }: Compact,
  index: number,
  digits: Digits,
  isNegative: boolean,
  mark?: Marker,
): string | undefined {
  const { affixes, showsDigits } = formOf(units, index, valueOf(digits));
  const prefix = affixes[isNegative ? 2 : 0];
  const suffix = affixes[isNegative ? 3 : 1];
  if (!prefix.text && !suffix.text) return undefined;
  let text = affixText(prefix, settings, mark, 0);
  if (text) mark?.('prefix', 0, text.length);
  if (!showsDigits) return text;
  text += fixedText(settings, settings, digits, mark, text.length);
  if (suffix.text) mark?.('suffix', text.length, text.length + suffix.text.length);
  return text + affixText(suffix, settings, mark, text.length);
}

function compactDouble(compact: Compact, value: number, mark?: Marker): string | undefined {
  // Infinity and NaN take no affix from the decimal pattern.
  if (!Number.isFinite(value)) return printNumber(compact.settings, value, mark);
  const { minFraction, maxFraction, mode } = compact.settings;
  const isNegative = value < 0 || 1 / value < 0;
  const digits = roundedDouble(Math.abs(value), minFraction, mode, isNegative);
  const magnitude = valueOf(digits);
  // The JDK chooses the unit by the number as a `long`.
  const index = unitIndex(compact, Math.abs(value), Math.min(digits.point, 19));
  if (index < 0) return undefined;
  const quotient = magnitude / tenTo(compact.units.list[index].power);
  return unitText(compact, index, roundedDouble(quotient, maxFraction, mode, isNegative), isNegative, mark);
}

/** Where a unit lacks the plural form, the JDK prints an exact quotient alone: 15,000 is '15' in se-FI. */
function compactLong(compact: Compact, value: bigint, mark?: Marker): string | undefined {
  const { maxFraction, mode } = compact.settings;
  const isNegative = value < 0n;
  const magnitude = isNegative ? -value : value;
  const index = unitIndex(compact, Number(magnitude), magnitude ? `${magnitude}`.length : 0);
  if (index < 0) return undefined;
  const { power } = compact.units.list[index];
  if (magnitude % powerOfTen(power)) {
    const digits = roundedDouble(Number(magnitude) / tenTo(power), maxFraction, mode, isNegative);
    return unitText(compact, index, digits, isNegative, mark);
  }
  const text = unitText(compact, index, digitsOf(`${magnitude}`, power), isNegative, mark);
  return text ?? printNumber(compact.plain, value / powerOfTen(power), mark);
}

/** The magnitude is rounded as if the number were positive, and it and the quotient keep `places` fraction digits. */
function compactBig(compact: Compact, value: BigDecimal, places: number, mark?: Marker): string {
  const { mode } = compact.settings;
  const isNegative = value.signum() < 0;
  const magnitude = value.abs().setScale(places, mode);
  const index = unitIndex(compact, magnitude.doubleValue(), digitsOfDecimal(magnitude).point);
  const quotient = index >= 0 && magnitude.scaleByPowerOfTen(-compact.units.list[index].power).setScale(places, mode);
  const text = quotient && unitText(compact, index, digitsOfDecimal(quotient), isNegative, mark);
  const shown = quotient || magnitude;
  return text || printNumber(compact.plain, isNegative ? shown.negate() : shown, mark);
}

export function printCompact(compact: Compact, value: unknown, mark?: Marker, isBig?: boolean): string {
  // The least `long` has no magnitude of its own type, and goes the way of a BigInteger.
  const parts = bigPartsOf(value, isBig) ?? (primitiveOf(value) === MIN_LONG && { unscaled: MIN_LONG, places: 0 });
  if (parts) {
    const places = isInstanceOf(value, 'java.math.BigDecimal') ? compact.settings.minFraction : 0;
    return compactBig(compact, new BigDecimal(`${parts.unscaled}E${-parts.places}`), places, mark);
  }
  const primitive = primitiveOf(value);
  const text =
    typeof primitive === 'number' ? compactDouble(compact, primitive, mark) : compactLong(compact, primitive, mark);
  // The decimal pattern's percent sign multiplies every type of number but a double.
  const isUnscaled = typeof primitive === 'number' && compact.plain.multiplier !== 1;
  return text ?? printNumber(isUnscaled ? { ...compact.plain, multiplier: 1 } : compact.plain, value, mark);
}
