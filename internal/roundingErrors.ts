// What rounding to a double left out. With it, a pair of doubles carries about 106 bits.
import { nearestDouble } from './words';

/** The leading 26 bits of a value under 2^996. What remains fits 26 bits too, so products of such parts are exact. */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** The exact a × b, less `a * b` (Dekker). Nothing on the way may overflow or underflow. */
export function productError(a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** `value` less `nearest`, its finite double, itself rounded to a double. */
export const conversionError = (value: bigint, nearest: number): number => nearestDouble(value - BigInt(nearest));
