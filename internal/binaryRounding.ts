// Rounds exact values to float or double, once, with ties to even.
import { magnitudeBits, magnitudeOf } from './bits';
import { fromExponentBits, scratch } from './words';

export interface BinaryFormat {
  /** Significand bits, the hidden one included. */
  readonly precision: number;
  /** The least positive value is 2^leastExponent. */
  readonly leastExponent: number;
  /** Values from 2^overflowExponent on are infinite. */
  readonly overflowExponent: number;
}

export const DOUBLE: BinaryFormat = { precision: 53, leastExponent: -1074, overflowExponent: 1024 };
export const FLOAT: BinaryFormat = { precision: 24, leastExponent: -149, overflowExponent: 128 };

/** 2^exponent for -1074 to 1023. Built from bits, since engines do not promise that `**` is exact. */
export function powerOfTwo(exponent: number): number {
  if (exponent < -1022) return powerOfTwo(-1022) * powerOfTwo(exponent + 1022);
  return fromExponentBits(exponent + 1023);
}

/** The value in `format` nearest to `integer` × 2^exponent. */
export function roundBinary(integer: bigint, exponent: number, format: BinaryFormat): number {
  if (integer < 0n) return -roundBinary(-integer, exponent, format);
  const top = magnitudeBits(integer) + exponent;
  if (!integer || top < format.leastExponent) return 0;
  if (top > format.overflowExponent) return Infinity;
  const lastPlace = Math.max(top - format.precision, format.leastExponent);
  if (lastPlace <= exponent) return Number(integer) * powerOfTwo(exponent);
  const halfPlace = lastPlace - exponent - 1;
  const halves = integer >> BigInt(halfPlace);
  const roundsUp = halves & 1n && (halves & 2n || BigInt.asUintN(halfPlace, integer));
  const result = Number((halves >> 1n) + (roundsUp ? 1n : 0n)) * powerOfTwo(lastPlace);
  // The result is already a float, unless it rounded up to 2^128.
  return format === FLOAT ? Math.fround(result) : result;
}

/** The value in `format` nearest to a fraction with a positive denominator. */
export function roundFraction(numerator: bigint, denominator: bigint, format: BinaryFormat): number {
  // The quotient gets two bits beyond the precision, and one more that says whether anything was left over.
  const shift = format.precision + 2 - magnitudeBits(numerator) + magnitudeBits(denominator);
  const dividend = magnitudeOf(numerator) << BigInt(Math.max(shift, 0));
  const divisor = denominator << BigInt(Math.max(-shift, 0));
  const quotient = dividend / divisor;
  const marked = (quotient << 1n) | (quotient * divisor === dividend ? 0n : 1n);
  return roundBinary(numerator < 0n ? -marked : marked, -shift - 1, format);
}

/** Splits a finite double into `[integer, exponent]`, such that it is exactly integer × 2^exponent. */
export function splitDouble(value: number): [integer: bigint, exponent: number] {
  scratch.setFloat64(0, Math.abs(value));
  const biased = scratch.getUint16(0) >>> 4;
  const fraction = BigInt.asUintN(52, scratch.getBigUint64(0));
  const magnitude = biased ? fraction | (1n << 52n) : fraction;
  return [value < 0 ? -magnitude : magnitude, Math.max(biased, 1) - 1075];
}
