// Dropping digits: by rounding, or because they are zeros.
import { beyondJavaRange } from '../../../internal/messages/limits';
import { roundingNecessary } from '../../../internal/messages/math';
import {
  BITS_PER_DIGIT,
  digitCount,
  EXACT_POWERS,
  powerOfTen,
  trailingZeroDigits,
} from '../../../internal/powersOfTen';
import { lowWordOf, narrow } from '../../../internal/words';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import { isBeyondJava } from '../../../lang/support/arithmetic/limits';
import type { BigDecimal } from '../../BigDecimal';
import { CEILING, DOWN, FLOOR, HALF_DOWN, HALF_EVEN, HALF_UP, UP } from './modes';
import {
  checkScale,
  checkWorkingScale,
  compact,
  decimal,
  Instance,
  signum,
  toBig,
  withZeros,
  type Context,
  type Parts,
  type Unscaled,
} from './representation';

/**
 * Whether an inexact result steps away from zero. `overHalf` is negative, zero or positive as what was cut off is
 * under, at or over half a unit, and `kept` has the parity of what remains.
 */
export function roundsAway(mode: number, isNegative: boolean, overHalf: number, kept: number): boolean {
  if (mode === HALF_EVEN) return overHalf > 0 || (overHalf === 0 && (kept & 1) === 1);
  if (mode === HALF_UP) return overHalf >= 0;
  return roundsAwayInRareMode(mode, isNegative, overHalf);
}

function roundsAwayInRareMode(mode: number, isNegative: boolean, overHalf: number): boolean {
  if (mode === DOWN || mode === UP) return mode === UP;
  if (mode === FLOOR || mode === CEILING) return isNegative === (mode === FLOOR);
  if (mode === HALF_DOWN) return overHalf > 0;
  throw new ArithmeticException(roundingNecessary);
}

/** A safe integer over a positive integer, rounded. */
export function divideNumbers(dividend: number, divisor: number, mode: number): number {
  // The true quotient is at least 1/divisor from the next integer, which for a safe dividend is more than half an ulp.
  // So the division cannot round up to that integer, and truncating it is exact.
  const quotient = Math.trunc(dividend / divisor);
  const remainder = Math.abs(dividend - quotient * divisor);
  const isAway = remainder !== 0 && roundsAway(mode, dividend < 0, 2 * remainder - divisor, quotient);
  // Adding zero turns -0 into 0.
  return quotient + (isAway ? (dividend < 0 ? -1 : 1) : 0);
}

/** Rounds a truncated quotient, given its remainder and a positive divisor. */
export function roundQuotient(quotient: bigint, remainder: bigint, divisor: bigint, mode: number): bigint {
  if (remainder === 0n) return quotient;
  const isNegative = remainder < 0n;
  let overHalf: number;
  if (divisor <= 9007199254740991n) overHalf = 2 * Math.abs(narrow(remainder)) - narrow(divisor);
  else {
    const twice = isNegative ? remainder * -2n : remainder + remainder;
    overHalf = twice < divisor ? -1 : twice > divisor ? 1 : 0;
  }
  if (!roundsAway(mode, isNegative, overHalf, lowWordOf(quotient))) return quotient;
  return isNegative ? quotient - 1n : quotient + 1n;
}

/** An integer over a positive integer, rounded. */
export function divideBigInts(dividend: bigint, divisor: bigint, mode: number): bigint {
  const quotient = dividend / divisor;
  return roundQuotient(quotient, remainderOf(dividend, divisor, quotient), divisor, mode);
}

export function remainderOf(dividend: bigint, divisor: bigint, quotient: bigint): bigint {
  // A remainder that fits 64 bits needs only the low 64 of each operand, and engines do that in registers.
  if (divisor > 9007199254740991n) return dividend - quotient * divisor;
  return BigInt.asIntN(64, BigInt.asIntN(64, dividend) - BigInt.asIntN(64, quotient) * BigInt.asIntN(64, divisor));
}

/** Java computes a power of ten even where the answer does not need it, and fails if it cannot. */
export function checkPowerAsJavaDoes(exponent: number): void {
  if (isBeyondJava(exponent * BITS_PER_DIGIT)) throw new ArithmeticException(beyondJavaRange);
}

/** Rounds a value of the given sign that is under a tenth of a unit. How far under does not matter. */
export const roundTiny = (sign: number, mode: number): number => divideNumbers(sign, 10, mode);

/** unscaled / 10^count, rounded. */
export function dropDigits(unscaled: Unscaled, count: number, mode: number): Unscaled {
  if (typeof unscaled === 'number' && count <= 22) return divideNumbers(unscaled, EXACT_POWERS[count], mode);
  if (count > 64 && count > digitCount(unscaled)) {
    checkPowerAsJavaDoes(count);
    return roundTiny(signum(unscaled), mode);
  }
  return compact(divideBigInts(toBig(unscaled), powerOfTen(count), mode));
}

export function rescale({ unscaled, places }: Parts, newPlaces: number, mode: number): BigDecimal {
  if (unscaled === 0) return new Instance(0, newPlaces);
  const change = checkScale(unscaled, Math.abs(newPlaces - places));
  return new Instance(newPlaces < places ? dropDigits(unscaled, change, mode) : withZeros(unscaled, change), newPlaces);
}

/** Makes the result of rounding to `precision` digits, which has one too many if 99…9 went up. */
export function afterRounding(rounded: Unscaled, places: number, precision: number): BigDecimal {
  const hasCarried =
    typeof rounded === 'number'
      ? precision < 16 && Math.abs(rounded) === EXACT_POWERS[precision]
      : // 10^precision ends in `precision` zero bits, which rules out nearly every other value for the price of one load.
        (lowWordOf(rounded) & 0xffff) === 0 && digitCount(rounded) > precision;
  return hasCarried ? decimal(dropDigits(rounded, 1, DOWN), checkWorkingScale(places - 1)) : decimal(rounded, places);
}

export function round(unscaled: Unscaled, places: number, { precision, mode }: Context): BigDecimal {
  const isShort = typeof unscaled === 'number' && (precision > 15 || Math.abs(unscaled) < EXACT_POWERS[precision]);
  const excess = precision === 0 || isShort ? 0 : digitCount(unscaled) - precision;
  if (excess <= 0) return decimal(unscaled, places);
  const newPlaces = checkWorkingScale(places - excess);
  return afterRounding(dropDigits(unscaled, excess, mode), newPlaces, precision);
}

/** Removes trailing zeros from a value that is not zero, until the scale is down to `leastPlaces`. */
export function stripZeros(unscaled: Unscaled, places: number, leastPlaces: number): BigDecimal {
  if (typeof unscaled === 'bigint') {
    const zeros = trailingZeroDigits(unscaled, places - leastPlaces);
    return decimal(zeros ? compact(unscaled / powerOfTen(zeros)) : unscaled, places - zeros);
  }
  for (; places > leastPlaces && unscaled % 10 === 0; places--) unscaled /= 10;
  return decimal(unscaled, places);
}

/** The same value, with the scale as near to `preferred` as `precision` digits allow. Zero precision sets no bound. */
export function towardScale({ unscaled, places }: Parts, preferred: number, precision: number): BigDecimal {
  if (unscaled === 0) return decimal(0, preferred);
  if (places >= preferred) return stripZeros(unscaled, places, preferred);
  const zeros = Math.min(preferred - places, precision === 0 ? Infinity : precision - digitCount(unscaled));
  return decimal(withZeros(unscaled, zeros), places + zeros);
}
