// The results that Java promises of its inexact functions and that ECMAScript leaves to the engine.
import { powerOfTwo } from './binaryRounding';
import { scalb } from './floatArithmetic';
import { exponentOf } from './ieeeBits';

/** An integer to an integer power, if it is a double's significand times a power of two. */
function exactPower(base: number, exponent: number): number | undefined {
  let odd = base;
  let twos = 0;
  for (; Number.isInteger(odd / 2); odd /= 2) twos++;
  if (Math.abs(odd) === 1) return scalb(Number.isInteger(exponent / 2) ? 1 : odd, twos * exponent);
  if (exponent < 0) return undefined;
  let power = 1;
  for (let count = 0; count < exponent; count++) {
    power *= odd;
    if (!Number.isSafeInteger(power)) return undefined;
  }
  return scalb(power, twos * exponent);
}

export function pow(base: number, exponent: number): number {
  if (exponent === 1) return base;
  const areIntegers = Number.isInteger(exponent) && Number.isInteger(base) && base !== 0;
  return (areIntegers ? exactPower(base, exponent) : undefined) ?? Math.pow(base, exponent);
}

export function log10(value: number): number {
  const estimate = Math.log10(value);
  const nearest = Math.round(estimate);
  return nearest > 0 && Math.abs(estimate - nearest) < 1e-13 && value === exactPower(10, nearest) ? nearest : estimate;
}

/** What rounding takes from `value` × `value`. Dekker's method: the halves of a significand multiply exactly. */
function squareError(value: number): number {
  const spread = value * (2 ** 27 + 1);
  const high = spread - (spread - value);
  const low = value - high;
  return high * high - value * value + 2 * high * low + low * low;
}

/** Java promises an error under one ulp. V8's own is worse, and misses even whole results such as hypot(20, 99). */
export function hypot(x: number, y: number): number {
  if (!Number.isFinite(x) || !Number.isFinite(y) || x === 0 || y === 0) return Math.hypot(x, y);
  const larger = Math.max(Math.abs(x), Math.abs(y));
  const unit = powerOfTwo(exponentOf(larger));
  const long = larger / unit;
  const short = Math.min(Math.abs(x), Math.abs(y)) / unit;
  const root = Math.sqrt(long * long + short * short);
  // One step of Newton's method, on a residual that is exact but for its last few bits.
  const residual =
    long * long - root * root + short * short + (squareError(long) + squareError(short) - squareError(root));
  return (root + residual / (2 * root)) * unit;
}
