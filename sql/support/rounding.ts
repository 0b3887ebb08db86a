// Numeric's one rounding rule. Every function gives a scaled value: the result × 10^scale.
import { magnitudeBits } from '../../internal/bits';
import { decimalDivisionByZero } from '../../internal/messages/math';
import { badRoundingValue, negativeScale } from '../../internal/messages/numeric';
import { BITS_PER_DIGIT, powerOfTen } from '../../internal/powersOfTen';
import { ArithmeticException } from '../../lang/ArithmeticException';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { intArg } from '../../lang/support/arguments/arguments';
import { checkBits } from '../../lang/support/arithmetic/limits';
import { timesPowerOfTen } from '../../math/support/integer/size';

let roundingValue = 4n;

export const getRoundingValue = (): number => Number(roundingValue);

export function setRoundingValue(value: number): void {
  if (value < 0 || value > 9) throw new IllegalArgumentException(badRoundingValue(value));
  roundingValue = BigInt(value);
}

/** A fixed-point number prints all its places, so a huge scale is a huge number even for zero. */
export function checkScale(scale: number): number {
  if (scale < 0) throw new IllegalArgumentException(negativeScale(scale));
  checkBits(scale * BITS_PER_DIGIT);
  return scale;
}

export const scaleArg = (value: unknown, method: string): number => checkScale(intArg(value, method));

/** Takes a result that was truncated one digit past the scale. That digit alone decides. */
export function dropGuardDigit(guarded: bigint): bigint {
  const digit = guarded % 10n;
  return guarded / 10n + (digit > roundingValue ? 1n : -digit > roundingValue ? -1n : 0n);
}

/** value × 10^exponent, truncated. */
export function shiftPoint(value: bigint, exponent: number): bigint {
  if (exponent >= 0) return timesPowerOfTen(value, exponent);
  return -exponent * BITS_PER_DIGIT > magnitudeBits(value) + 1 ? 0n : value / powerOfTen(-exponent);
}

/** Brings an exact result from the scale it has to the scale it should have. */
export function rescale(value: bigint, from: number, to: number): bigint {
  return to >= from ? shiftPoint(value, to - from) : dropGuardDigit(shiftPoint(value, to - from + 1));
}

export function nonZero(divisor: bigint): bigint {
  if (!divisor) throw new ArithmeticException(decimalDivisionByZero);
  return divisor;
}

/** dividend × 10^exponent / divisor, rounded. */
export function quotient(dividend: bigint, exponent: number, divisor: bigint): bigint {
  const by = nonZero(divisor);
  return dropGuardDigit(shiftPoint(dividend, exponent + 1) / by);
}
