// The floating-point operations that IEEE 754 defines exactly and JavaScript lacks.
import { FLOAT, powerOfTwo, roundBinary, splitDouble, type BinaryFormat } from './binaryRounding';
import { exponentOf, gapBelow, hasMinusSign, lastPlace } from './ieeeBits';

/** Rounds a double to `format`. */
export const narrow = (value: number, format: BinaryFormat): number => (format === FLOAT ? Math.fround(value) : value);

/** Whether a double that was itself rounded is far enough from every tie to give the float its exact value would. */
export const settlesFloat = (value: number): boolean =>
  Math.fround(value * (1 - Number.EPSILON)) === Math.fround(value * (1 + Number.EPSILON));

/** Java's total order, in which -0 is less than 0, and NaN is greatest and equals itself. */
export function compareFloating(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  if (Object.is(a, b)) return 0;
  return a !== a || (b === b && hasMinusSign(b)) ? 1 : -1;
}

export const copySign = (magnitude: number, sign: number): number =>
  hasMinusSign(sign) ? -Math.abs(magnitude) : Math.abs(magnitude);

/** The nearest integer, with ties to even. */
export function rint(value: number): number {
  const magnitude = Math.abs(value);
  // From 2^52 on, doubles are integers, so the addition does the rounding.
  return magnitude < 2 ** 52 ? copySign(magnitude + 2 ** 52 - 2 ** 52, value) : value;
}

export const ulp = (value: number, format: BinaryFormat): number =>
  Number.isFinite(value) ? lastPlace(value, format) : Math.abs(value);

/** The exponent field of a value in `format`, less its bias. */
export const getExponent = (value: number, format: BinaryFormat): number =>
  Math.max(1 - format.overflowExponent, Math.min(exponentOf(value), format.overflowExponent));

export function nextUp(value: number, format: BinaryFormat): number {
  if (value === -Infinity) return (powerOfTwo(1 - format.precision) - 2) * powerOfTwo(format.overflowExponent - 1);
  // Subtracting magnitudes keeps the sign of a zero result.
  return value < 0 ? -(-value - gapBelow(value, format)) : narrow(value + ulp(value, format), format);
}

export const nextDown = (value: number, format: BinaryFormat): number => -nextUp(-value, format);

export function nextAfter(start: number, direction: number, format: BinaryFormat): number {
  if (start === direction) return direction;
  return start < direction ? nextUp(start, format) : start > direction ? nextDown(start, format) : NaN;
}

/** `value` × 2^exponent, rounded once. */
export function scalb(value: number, exponent: number): number {
  // Scaling up is exact until it overflows.
  if (exponent > 1023) return scalb(value * powerOfTwo(1023), Math.min(exponent - 1023, 2 * 1023));
  if (exponent >= -1074) return value * powerOfTwo(exponent);
  // The first product is exact, unless it is so small that the second is zero anyway.
  return value * powerOfTwo(Math.max(exponent + 1074, -1074)) * Number.MIN_VALUE;
}

/** What is left after taking the nearest multiple of `divisor`, or the even one of two as near. */
export function ieeeRemainder(dividend: number, divisor: number): number {
  const step = Math.abs(divisor);
  // `%` is exact, and taking whole pairs of steps keeps the quotient's parity. Each subtraction is exact too, since its
  // operands are within a factor of two.
  let rest = Math.abs(dividend) % (2 * step);
  if (2 * rest > step) {
    rest -= step;
    if (2 * rest >= step) rest -= step;
  }
  return hasMinusSign(dividend) ? -rest : rest;
}

/** a × b + c, rounded once. */
export function fma(a: number, b: number, c: number, format: BinaryFormat): number {
  const plain = a * b + c;
  if (a === 0 || b === 0 || !Number.isFinite(a) || !Number.isFinite(b)) return plain;
  if (!Number.isFinite(c)) return c;
  // A double holds the product of two floats exactly, so only the sum was rounded.
  if (format === FLOAT && settlesFloat(plain)) return Math.fround(plain);
  const [aInteger, aExponent] = splitDouble(a);
  const [bInteger, bExponent] = splitDouble(b);
  const [cInteger, cExponent] = splitDouble(c);
  const exponent = Math.min(aExponent + bExponent, cExponent);
  const product = (aInteger * bInteger) << BigInt(aExponent + bExponent - exponent);
  return roundBinary(product + (cInteger << BigInt(cExponent - exponent)), exponent, format);
}
