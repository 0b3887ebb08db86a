// The quotients: to a scale, to a precision, exact, and integral.
import { lowestSetBit, magnitudeBits, magnitudeOf } from '../../../internal/bits';
import { divisionByZero } from '../../../internal/messages/integers';
import * as messages from '../../../internal/messages/math';
import { BITS_PER_DIGIT, digitCount, powerOfTen, timesNearestPower } from '../../../internal/powersOfTen';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import { isInt } from '../../../lang/support/arguments/arguments';
import type { BigDecimal } from '../../BigDecimal';
import { fitsSigned } from '../integer/binary';
import { timesPowerOfTen } from '../integer/size';
import { absolute, add, compare, multiply } from './arithmetic';
import { ESTIMATE_ERROR, nearestOf, precisionOf } from './magnitude';
import { DOWN } from './modes';
import { divideUnscaled, isProduct, roundEstimate } from './quotients';
import {
  checkScale,
  checkWorkingScale,
  clampToInt,
  compact,
  decimal,
  instance,
  Instance,
  isZero,
  signum,
  toBig,
  withZeros,
  type Context,
  type Parts,
  type Unscaled,
} from './representation';
import { afterRounding, checkPowerAsJavaDoes, rescale, roundTiny, stripZeros, towardScale } from './rounding';

/** From this precision on, a quotient or root that ends early is worth looking for first. */
export const HUGE_PRECISION = 100_000;

function checkDivisor(a: Parts, b: Parts): void {
  if (!isZero(b.unscaled)) return;
  throw new ArithmeticException(a.unscaled === 0 ? messages.divisionUndefined : messages.decimalDivisionByZero);
}

/** The quotient of the unscaled values, times 10^shift, to within ESTIMATE_ERROR. Beyond doubles: 0, NaN or infinite. */
const estimateOf = (a: Parts, b: Parts, shift: number): number => timesNearestPower(nearestOf(a) / nearestOf(b), shift);

/** Java's words depend on whether its operands, once shifted, were still longs. */
function zeroDivisor(dividend: Unscaled, shift: number): ArithmeticException {
  const areLongs = Math.abs(shift) < 19 && fitsSigned(magnitudeOf(toBig(withZeros(dividend, Math.max(shift, 0)))), 64);
  return new ArithmeticException(areLongs ? divisionByZero : messages.bigDivisionByZero);
}

export function divideToScale(a: Parts, b: Parts, places: number, mode: number): BigDecimal {
  const x = a.unscaled;
  const y = b.unscaled;
  if (checkScale(x, places + b.places) <= a.places) checkScale(y, a.places - places);
  const shift = places + b.places - a.places;
  checkPowerAsJavaDoes(Math.abs(shift));
  if (isZero(y)) throw zeroDivisor(x, shift);
  const quick = roundEstimate(estimateOf(a, b, shift), mode);
  if (!Number.isNaN(quick)) return new Instance(quick, places);
  if (shift > 0) return instance(divideUnscaled(withZeros(x, shift), y, mode), places);
  if (-shift > 64 && -shift > precisionOf(a)) return instance(roundTiny(signum(x) * signum(y), mode), places);
  return instance(divideUnscaled(x, withZeros(y, 0 - shift), mode), places);
}

/** Whether a's digits exceed b's, read from the left. a has `extraDigits` more of them. */
function leadsHigher(a: Parts, b: Parts, extraDigits: number): boolean {
  const ratio = Math.abs(estimateOf(a, b, 0 - extraDigits));
  if (ratio > 0 && ratio < Infinity && Math.abs(ratio - 1) > ESTIMATE_ERROR) return ratio > 1;
  const left = magnitudeOf(toBig(a.unscaled));
  const right = magnitudeOf(toBig(b.unscaled));
  return extraDigits > 0 ? left > right * powerOfTen(extraDigits) : left * powerOfTen(-extraDigits) > right;
}

/** The zeros to put on a, or if negative on b, for a / b to have exactly `precision` digits, or be 10^precision. */
function shiftFor(a: Parts, b: Parts, precision: number): number {
  const extraDigits = precisionOf(a) - precisionOf(b);
  return precision - extraDigits - +leadsHigher(a, b, extraDigits);
}

/** More digits than any quotient of the two that ends can have. Java divides to this many to find out. */
const digitsToEnd = (a: Parts, b: Parts): number => precisionOf(a) + Math.ceil((10 * precisionOf(b)) / 3);

export function divideRounded(a: Parts, b: Parts, { precision, mode }: Context): BigDecimal {
  if (precision === 0) return divideExactly(a, b);
  checkDivisor(a, b);
  const preferred = a.places - b.places;
  const x = a.unscaled;
  const y = b.unscaled;
  if (isZero(x)) return decimal(0, preferred);
  // With the right shift, one division and one rounding are enough.
  const shift = shiftFor(a, b, precision);
  const places = checkWorkingScale(preferred + shift);
  if (precision >= HUGE_PRECISION) checkPowerAsJavaDoes(checkWorkingScale(shift));
  checkWorkingScale(preferred);
  if (precision >= HUGE_PRECISION) {
    const exact = terminatingQuotient(a, b);
    if (exact && digitCount(exact.unscaled) <= precision) return decimal(exact.unscaled, exact.places);
  }
  const dividend = toBig(shift > 0 ? withZeros(x, shift) : x);
  const divisor = shift < 0 ? withZeros(y, -shift) : y;
  const quotient = divideUnscaled(dividend, divisor, mode);
  if (!isProduct(toBig(quotient), toBig(divisor), dividend)) return afterRounding(quotient, places, precision);
  const stripped = stripZeros(quotient, places, preferred);
  return afterRounding(stripped.unscaled, stripped.places, precision);
}

/** The exact quotient at the least scale from the preferred one up, or null if it has no end. */
function terminatingQuotient(a: Parts, b: Parts): Parts | null {
  const preferred = a.places - b.places;
  const x = toBig(a.unscaled);
  const y = toBig(b.unscaled);
  const whole = x / y;
  if (isProduct(whole, y, x)) return { unscaled: compact(whole), places: preferred };
  // Only the divisor's factors of 2 and 5 can be made up with zeros, and it has no more of either than this.
  const twos = lowestSetBit(y);
  const zeros = Math.max(twos, y % 5n ? 0 : Math.floor((magnitudeBits(y) - twos) / (BITS_PER_DIGIT - 1)));
  if (zeros === 0) return null;
  const dividend = timesPowerOfTen(x, zeros);
  const quotient = dividend / y;
  if (!isProduct(quotient, y, dividend)) return null;
  const { unscaled, places } = stripZeros(compact(quotient), zeros, 0);
  return { unscaled, places: places + preferred };
}

export function divideExactly(a: Parts, b: Parts): BigDecimal {
  checkDivisor(a, b);
  const preferred = a.places - b.places;
  if (isZero(a.unscaled)) return decimal(0, preferred);
  const quotient = terminatingQuotient(a, b);
  // Java gives the same message when a scale that it works with is out of range.
  if (!quotient || !isInt(preferred) || !isInt(preferred + shiftFor(a, b, digitsToEnd(a, b)))) {
    throw new ArithmeticException(messages.nonTerminating);
  }
  return decimal(quotient.unscaled, quotient.places);
}

export function divideToIntegral(a: Parts, b: Parts, precision: number): BigDecimal {
  const preferred = clampToInt(a.places - b.places);
  const gap = b.places - a.places;
  const isPlain = precision === 0 && Math.abs(gap) < HUGE_PRECISION;
  if (!isPlain && compare(absolute(a), absolute(b)) < 0) return decimal(0, preferred);
  checkDivisor(a, b);
  if (precision === 0 && gap < HUGE_PRECISION) return towardScale(divideToScale(a, b, 0, DOWN), preferred, 0);
  // Across a huge gap the quotient may still be short, as in 1E+100000000 / 1, and dividing to a precision finds that.
  const leading = divideRounded(a, b, { precision: precision || clampToInt(digitsToEnd(a, b) + gap + 2), mode: DOWN });
  // If the digits stop short of the units, those left out must all be zeros.
  if (precision > 0 && leading.places < 0 && compare(absolute(remainderAfter(a, b, leading)), absolute(b)) >= 0) {
    throw new ArithmeticException(messages.divisionImpossible);
  }
  return towardScale(leading.places > 0 ? rescale(leading, 0, DOWN) : leading, preferred, precision);
}

/** a - quotient × b. */
export function remainderAfter(a: Parts, b: Parts, quotient: Parts): BigDecimal {
  const taken = multiply(quotient, b);
  return add(a.unscaled, a.places, taken.unscaled, taken.places, -1);
}
