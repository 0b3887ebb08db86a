// The results that Java promises of its inexact functions and that ECMAScript leaves to the engine.
import { powerOfTwo } from './binaryRounding';
import { scalb } from './floatArithmetic';
import { exponentOf } from './ieeeBits';
import { head as first21Bits } from './strict/parts';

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

/**
 * a² + b², for a ≥ b, as one large exact product and a small remainder. This is fdlibm's grouping, on which the JDK's
 * last bit depends.
 */
function sumOfSquares(a: number, b: number, head: (value: number) => number): number {
  const gap = a - b;
  if (gap > b) return head(a) * head(a) + (b * b + (a - head(a)) * (a + head(a)));
  // 2ab + (a - b)²
  const twice = 2 * a;
  return head(twice) * head(b) + (gap * gap + (head(twice) * (b - head(b)) + (twice - head(twice)) * b));
}

/** Java promises an error under one ulp. V8's own is worse, and misses even whole results such as hypot(20, 99). */
export function hypot(x: number, y: number): number {
  if (Math.abs(x) === Infinity || Math.abs(y) === Infinity) return Infinity;
  const larger = Math.max(Math.abs(x), Math.abs(y));
  const smaller = Math.min(Math.abs(x), Math.abs(y));
  if (!(smaller > 0)) return larger;
  const unit = powerOfTwo(exponentOf(larger));
  // Beside a subnormal, the JDK's results are those of splitting nothing off.
  const head = exponentOf(smaller) < -1022 ? () => 0 : first21Bits;
  return Math.sqrt(sumOfSquares(larger / unit, smaller / unit, head)) * unit;
}
