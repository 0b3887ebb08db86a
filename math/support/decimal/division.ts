// The quotients: to a scale, to a precision, exact, and integral.
import { lowestSetBit, magnitudeBits, magnitudeOf } from '../../../internal/bits';
import { divisionByZero } from '../../../internal/messages/integers';
import * as messages from '../../../internal/messages/math';
import { BITS_PER_DIGIT, digitCount, EXACT_POWERS, powerOfTen } from '../../../internal/powersOfTen';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import { isInt } from '../../../lang/support/arguments/arguments';
import type { BigDecimal } from '../../BigDecimal';
import { fitsSigned } from '../integer/binary';
import { timesPowerOfTen } from '../integer/size';
import { absolute, add, compare, multiply } from './arithmetic';
import { DOWN } from './modes';
import {
  checkScale,
  checkWorkingScale,
  clampToInt,
  compact,
  decimal,
  Instance,
  isNegative,
  negated,
  signum,
  toBig,
  withZeros,
  type Context,
  type Parts,
  type Unscaled,
} from './representation';
import {
  afterRounding,
  checkPowerAsJavaDoes,
  divideBigInts,
  divideNumbers,
  remainderOf,
  rescale,
  roundQuotient,
  roundTiny,
  stripZeros,
  towardScale,
} from './rounding';

/** From this precision on, a quotient or root that ends early is worth looking for first. */
export const HUGE_PRECISION = 100_000;

function checkDivisor(a: Parts, b: Parts): void {
  if (b.unscaled !== 0) return;
  throw new ArithmeticException(a.unscaled === 0 ? messages.divisionUndefined : messages.decimalDivisionByZero);
}

function divideUnscaled(a: Unscaled, b: Unscaled, mode: number): Unscaled {
  if (isNegative(b)) return divideUnscaled(negated(a), negated(b), mode);
  if (typeof a === 'number' && typeof b === 'number') return divideNumbers(a, b, mode);
  return compact(divideBigInts(toBig(a), toBig(b), mode));
}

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
  if (y === 0) throw zeroDivisor(x, shift);
  if (shift > 0) return new Instance(divideUnscaled(withZeros(x, shift), y, mode), places);
  if (-shift > 64 && -shift > digitCount(x)) return new Instance(roundTiny(signum(x) * signum(y), mode), places);
  return new Instance(divideUnscaled(x, withZeros(y, 0 - shift), mode), places);
}

/** Whether x's digits exceed y's, read from the left. x has `extraDigits` more of them. */
function leadsHigher(x: Unscaled, y: Unscaled, extraDigits: number): boolean {
  if (typeof x === 'number' && typeof y === 'number') {
    return extraDigits > 0
      ? Math.abs(x) > Math.abs(y) * EXACT_POWERS[extraDigits]
      : Math.abs(x) * EXACT_POWERS[-extraDigits] > Math.abs(y);
  }
  const [left, right] = [magnitudeOf(toBig(x)), magnitudeOf(toBig(y))];
  return extraDigits > 0 ? left > right * powerOfTen(extraDigits) : left * powerOfTen(-extraDigits) > right;
}

/** The zeros to put on x, or if negative on y, for x / y to have exactly `precision` digits, or be 10^precision. */
function shiftFor(x: Unscaled, y: Unscaled, precision: number): number {
  const extraDigits = digitCount(x) - digitCount(y);
  return precision - extraDigits - (leadsHigher(x, y, extraDigits) ? 1 : 0);
}

/** More digits than any quotient of the two that ends can have. Java divides to this many to find out. */
const digitsToEnd = (a: Parts, b: Parts): number =>
  digitCount(a.unscaled) + Math.ceil((10 * digitCount(b.unscaled)) / 3);

function exactQuotient(quotient: Unscaled, places: number, preferred: number, precision: number): BigDecimal {
  const stripped = stripZeros(quotient, places, preferred);
  return afterRounding(stripped.unscaled, stripped.places, precision);
}

export function divideRounded(a: Parts, b: Parts, { precision, mode }: Context): BigDecimal {
  if (precision === 0) return divideExactly(a, b);
  checkDivisor(a, b);
  const preferred = a.places - b.places;
  if (a.unscaled === 0) return decimal(0, preferred);
  const flips = isNegative(b.unscaled);
  const x = flips ? negated(a.unscaled) : a.unscaled;
  const y = flips ? negated(b.unscaled) : b.unscaled;
  // With the right shift, one division and one rounding are enough.
  const shift = shiftFor(x, y, precision);
  const places = checkWorkingScale(preferred + shift);
  if (precision >= HUGE_PRECISION) checkPowerAsJavaDoes(checkWorkingScale(shift));
  checkWorkingScale(preferred);
  if (precision >= HUGE_PRECISION) {
    const exact = terminatingQuotient(a, b);
    if (exact && digitCount(exact.unscaled) <= precision) return decimal(exact.unscaled, exact.places);
  }
  const dividend = shift > 0 ? withZeros(x, shift) : x;
  const divisor = shift < 0 ? withZeros(y, -shift) : y;
  if (typeof dividend === 'number' && typeof divisor === 'number') {
    const quotient = divideNumbers(dividend, divisor, mode);
    return quotient * divisor === dividend
      ? exactQuotient(quotient, places, preferred, precision)
      : afterRounding(quotient, places, precision);
  }
  const bigDividend = toBig(dividend);
  const bigDivisor = toBig(divisor);
  const quotient = bigDividend / bigDivisor;
  const remainder = remainderOf(bigDividend, bigDivisor, quotient);
  if (remainder === 0n) return exactQuotient(compact(quotient), places, preferred, precision);
  return afterRounding(compact(roundQuotient(quotient, remainder, bigDivisor, mode)), places, precision);
}

/** The exact quotient at the least scale from the preferred one up, or null if it has no end. */
function terminatingQuotient(a: Parts, b: Parts): Parts | null {
  const [x, y] = [toBig(a.unscaled), toBig(b.unscaled)];
  // Only the divisor's factors of 2 and 5 can be made up with zeros, and it has no more of either than this.
  const twos = lowestSetBit(y);
  const zeros = Math.max(twos, y % 5n ? 0 : Math.floor((magnitudeBits(y) - twos) / (BITS_PER_DIGIT - 1)));
  const dividend = timesPowerOfTen(x, zeros);
  const quotient = dividend / y;
  if (quotient * y !== dividend) return null;
  const { unscaled, places } = stripZeros(compact(quotient), zeros, 0);
  return { unscaled, places: places + a.places - b.places };
}

export function divideExactly(a: Parts, b: Parts): BigDecimal {
  checkDivisor(a, b);
  if (a.unscaled === 0) return decimal(0, a.places - b.places);
  const quotient = terminatingQuotient(a, b);
  // Java gives the same message when a scale that it works with is out of range.
  const preferred = a.places - b.places;
  if (!quotient || !isInt(preferred) || !isInt(preferred + shiftFor(a.unscaled, b.unscaled, digitsToEnd(a, b)))) {
    throw new ArithmeticException(messages.nonTerminating);
  }
  return decimal(quotient.unscaled, quotient.places);
}

export function divideToIntegral(a: Parts, b: Parts, precision: number): BigDecimal {
  const preferred = clampToInt(a.places - b.places);
  if (compare(absolute(a), absolute(b)) < 0) return decimal(0, preferred);
  checkDivisor(a, b);
  const gap = b.places - a.places;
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
  return add(a.unscaled, a.places, negated(taken.unscaled), taken.places);
}
