// Dropping digits: by rounding, or because they are zeros.
import { beyondJavaRange } from '../../../internal/messages/limits';
import {
  BITS_PER_DIGIT,
  digitCount,
  digitsOfBigInt,
  digitsOfDouble,
  EXACT_POWERS,
  halfPowerOfTen,
  powerOfTen,
  TABLE_SIZE,
  timesNearestPower,
  trailingZeroDigits,
} from '../../../internal/powersOfTen';
import { lowWordOf, nearestDouble } from '../../../internal/words';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import { isBeyondJava } from '../../../lang/support/arithmetic/limits';
import type { BigDecimal } from '../../BigDecimal';
import { DOWN, HALF_DOWN, HALF_EVEN, HALF_UP } from './modes';
import { divideNumbers, divideUnscaled, roundEstimate } from './quotients';
import {
  checkScale,
  checkWorkingScale,
  compact,
  decimal,
  instance,
  isZero,
  MIN_INT,
  signum,
  toBig,
  withZeros,
  type Context,
  type Parts,
  type Unscaled,
} from './representation';

/** Java computes a power of ten even where the answer does not need it, and fails if it cannot. */
export function checkPowerAsJavaDoes(exponent: number): void {
  if (isBeyondJava(exponent * BITS_PER_DIGIT)) throw new ArithmeticException(beyondJavaRange);
}

/** Rounds a value of the given sign that is under a tenth of a unit. How far under does not matter. */
export const roundTiny = (sign: number, mode: number): number => divideNumbers(sign, 10, mode);

/** A tie ends in a 5 and count - 1 zeros, so in binary it ends in a 1 and as many zeros. */
const mayTie = (low: number, count: number): boolean => (count > 32 ? low === 0 : low << (32 - count) === MIN_INT);

/** unscaled / 10^count, rounded, for a positive count. */
export function dropDigits(unscaled: Unscaled, count: number, mode: number): Unscaled {
  if (typeof unscaled === 'number' && count <= 22) return divideNumbers(unscaled, EXACT_POWERS[count], mode);
  const value = toBig(unscaled);
  if (count >= TABLE_SIZE) {
    if (count > digitCount(unscaled)) {
      checkPowerAsJavaDoes(count);
      return roundTiny(signum(unscaled), mode);
    }
  } else if (mode === DOWN) return compact(value / powerOfTen(count));
  else if (mode === HALF_UP || ((mode === HALF_EVEN || mode === HALF_DOWN) && !mayTie(lowWordOf(value), count))) {
    const half = halfPowerOfTen(count);
    return compact((value < 0n ? value - half : value + half) / powerOfTen(count));
  }
  return divideUnscaled(value, count < 16 ? EXACT_POWERS[count] : powerOfTen(count), mode);
}

export function rescale({ unscaled, places }: Parts, newPlaces: number, mode: number): BigDecimal {
  if (newPlaces === places || isZero(unscaled)) return instance(unscaled, newPlaces);
  const change = checkScale(unscaled, Math.abs(newPlaces - places));
  return instance(newPlaces < places ? dropDigits(unscaled, change, mode) : withZeros(unscaled, change), newPlaces);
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

export function round(unscaled: Unscaled, places: number, context: Context): BigDecimal {
  const { precision } = context;
  if (precision === 0) return decimal(unscaled, places);
  if (typeof unscaled === 'bigint') return roundBigInt(unscaled, nearestDouble(unscaled), places, context);
  const excess = digitsOfDouble(unscaled) - precision;
  if (excess <= 0) return decimal(unscaled, places);
  const newPlaces = checkWorkingScale(places - excess);
  return afterRounding(divideNumbers(unscaled, EXACT_POWERS[excess], context.mode), newPlaces, precision);
}

/** Rounds to a precision that is not zero, given the unscaled value's nearest double. */
export function roundBigInt(unscaled: bigint, nearest: number, places: number, context: Context): BigDecimal {
  const { precision, mode } = context;
  const excess = digitsOfBigInt(unscaled, nearest) - precision;
  if (excess <= 0) return decimal(unscaled, places);
  const newPlaces = checkWorkingScale(places - excess);
  const estimate = precision < 15 ? roundEstimate(timesNearestPower(nearest, -excess), mode) : NaN;
  return afterRounding(Number.isNaN(estimate) ? dropDigits(unscaled, excess, mode) : estimate, newPlaces, precision);
}

/** Removes trailing zeros from a value that is not zero, until the scale is down to `leastPlaces`. */
export function stripZeros(unscaled: Unscaled, places: number, leastPlaces: number): BigDecimal {
  if (typeof unscaled === 'bigint') {
    const zeros = trailingZeroDigits(unscaled, places - leastPlaces);
    return decimal(zeros ? compact(unscaled / powerOfTen(zeros)) : unscaled, places - zeros);
  }
  // A tenth is whole only if it is exactly so (see divideNumbers), and `%` on doubles is a slow call.
  for (; places > leastPlaces && Number.isInteger(unscaled / 10); places--) unscaled /= 10;
  return decimal(unscaled, places);
}

/** The same value, with the scale as near to `preferred` as `precision` digits allow. Zero precision sets no bound. */
export function towardScale({ unscaled, places }: Parts, preferred: number, precision: number): BigDecimal {
  if (isZero(unscaled)) return decimal(0, preferred);
  if (places >= preferred) return stripZeros(unscaled, places, preferred);
  const zeros = Math.min(preferred - places, precision === 0 ? Infinity : precision - digitCount(unscaled));
  return decimal(withZeros(unscaled, zeros), places + zeros);
}
