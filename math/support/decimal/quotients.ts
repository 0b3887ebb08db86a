// One integer over another, rounded: on doubles wherever they settle it, and otherwise in few bigint operations.
import { roundingNecessary } from '../../../internal/messages/math';
import { highWordOf, lowWordOf, narrow, widen } from '../../../internal/words';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import { ESTIMATE_ERROR } from './magnitude';
import { CEILING, DOWN, FLOOR, HALF_DOWN, HALF_EVEN, HALF_UP, UP } from './modes';
import { compact, toBig, type Unscaled } from './representation';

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

/** Rounds a value that is known to within ESTIMATE_ERROR. NaN if it may be whole or a tie, or if the estimate is NaN. */
export function roundEstimate(estimate: number, mode: number): number {
  const whole = Math.trunc(estimate);
  const overHalf = Math.abs(estimate - whole) - 0.5;
  const doubt = Math.abs(estimate) * ESTIMATE_ERROR;
  if (!(Math.abs(overHalf) > doubt && Math.abs(overHalf) < 0.5 - doubt)) return NaN;
  return whole + (roundsAway(mode, estimate < 0, overHalf, 0) ? Math.sign(estimate) : 0);
}

/** Whether a × b is exactly `product`. The low words rule out nearly all that are not, without a multiplication. */
export const isProduct = (a: bigint, b: bigint, product: bigint): boolean =>
  Math.imul(lowWordOf(a), lowWordOf(b)) === lowWordOf(product) && a * b === product;

const stepped = (value: bigint, step: number): Unscaled => compact(step > 0 ? value + 1n : step ? value - 1n : value);

function divideBySafe(dividend: bigint, divisor: number, mode: number): Unscaled {
  const by = widen(divisor);
  const quotient = dividend / by;
  // The remainder fits 64 bits, so it needs only the low 64 of each operand, and engines do that in registers.
  const taken = BigInt.asIntN(64, BigInt.asIntN(64, quotient) * BigInt.asIntN(64, by));
  const remainder = narrow(BigInt.asIntN(64, BigInt.asIntN(64, dividend) - taken));
  const sign = Math.sign(remainder) * Math.sign(divisor);
  const overHalf = 2 * Math.abs(remainder) - Math.abs(divisor);
  return stepped(quotient, sign !== 0 && roundsAway(mode, sign < 0, overHalf, lowWordOf(quotient)) ? sign : 0);
}

/** Short of twice the safe range by enough for a step. */
const FEWEST_HALVES = -18014398509481980n;

/** A quotient counted in halves tells by its last bit which side of a half it is on, so no remainder is needed. */
function divideByLong(dividend: bigint, divisor: bigint, mode: number): Unscaled {
  const doubled = dividend + dividend;
  const halves = doubled / divisor;
  const low = lowWordOf(halves);
  const isOdd = (low & 1) === 1;
  const isExact = isProduct(halves, divisor, doubled);
  const isNegative = dividend < 0n !== divisor < 0n;
  // Shifting floors, which for a negative value is a step away from zero already.
  let step = isNegative && isOdd ? 1 : 0;
  if ((isOdd || !isExact) && roundsAway(mode, isNegative, isOdd ? +!isExact : -1, (low >> 1) + step)) {
    step += isNegative ? -1 : 1;
  }
  const isShort = halves < 18014398509481980n && halves > FEWEST_HALVES;
  return isShort ? highWordOf(halves) * 2 ** 31 + (low >>> 1) + step : stepped(halves >> 1n, step);
}

/** An integer over one that is not zero, rounded. */
export function divideUnscaled(a: Unscaled, b: Unscaled, mode: number): Unscaled {
  if (typeof a === 'number' && typeof b === 'number') return divideNumbers(a * Math.sign(b), Math.abs(b), mode);
  if (mode === DOWN) return compact(toBig(a) / toBig(b));
  return typeof b === 'number' ? divideBySafe(toBig(a), b, mode) : divideByLong(toBig(a), b, mode);
}
