// bigint operations that can outgrow the size limit, with their checks.
import { log2, magnitudeBits } from '../../../internal/bits';
import { tooMuchWork } from '../../../internal/messages/math';
import { BITS_PER_DIGIT, powerOfTen, TABLE_SIZE } from '../../../internal/powersOfTen';
import { widen } from '../../../internal/words';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import { ALWAYS_ALLOWED_BITS, checkBits, isWithinLimit } from '../../../lang/support/arithmetic/limits';

const MODEST = 1n << BigInt(ALWAYS_ALLOWED_BITS / 2);
const MINUS_MODEST = -MODEST;
/** A value of this many digits is modest, since a digit takes under four bits. */
export const MODEST_DIGITS = ALWAYS_ALLOWED_BITS / 8;

/** Whether a value is far too short to need a check, even when multiplied by another such. Costs two comparisons. */
export const isModest = (value: bigint): boolean => value < MODEST && value > MINUS_MODEST;

/** For a result that took linear time and is at most a word longer than its operands. */
export function checked(result: bigint): bigint {
  if (!isModest(result)) checkBits(magnitudeBits(result));
  return result;
}

export function product(a: bigint, b: bigint): bigint {
  if (isModest(a) && isModest(b)) return a * b;
  if (a && b) checkBits(magnitudeBits(a) + magnitudeBits(b) - 1);
  return checked(a * b);
}

/** A power within these bounds needs no check. */
const SHORT_EXPONENT = 64;
const SHORT_BASE = 1n << BigInt(ALWAYS_ALLOWED_BITS / SHORT_EXPONENT);
const MINUS_SHORT_BASE = -SHORT_BASE;

export function power(base: bigint, exponent: number): bigint {
  if (exponent === 0) return 1n;
  if (base <= 1n && base >= -1n) return exponent & 1 ? base : base * base;
  if (exponent > SHORT_EXPONENT || base >= SHORT_BASE || base <= MINUS_SHORT_BASE) {
    checkBits(Math.floor(log2(base) * exponent) + 1);
    return base ** BigInt(exponent);
  }
  // Engines compile a multiplication inline, and leave `**` to their slower runtime.
  let result = base;
  for (let bit = 30 - Math.clz32(exponent); bit >= 0; bit--) {
    result *= result;
    if ((exponent >> bit) & 1) result *= base;
  }
  return result;
}

/** A negative distance shifts right, rounding toward negative infinity. */
export function shiftLeft(value: bigint, distance: number): bigint {
  const needsCheck = distance > ALWAYS_ALLOWED_BITS / 2 || (distance > 0 && !isModest(value));
  if (needsCheck && value) checkBits(magnitudeBits(value) + distance);
  return value && value << widen(distance);
}

/** value × 10^exponent, for an exponent that is not negative. */
export function timesPowerOfTen(value: bigint, exponent: number): bigint {
  if (exponent < TABLE_SIZE && isModest(value)) return value * powerOfTen(exponent);
  if (!value) return value;
  checkBits(Math.floor(log2(value) + exponent * BITS_PER_DIGIT) + 1);
  return value * powerOfTen(exponent);
}

/**
 * For operations whose time grows much faster than their result. They take operands up to a `share` of the size limit,
 * chosen so that the default limit means seconds and not hours.
 */
export function checkWork(operation: string, bits: number, share: number): void {
  if (!isWithinLimit(bits / share)) throw new ArithmeticException(tooMuchWork(operation));
  checkBits(0, 2 * bits);
}
