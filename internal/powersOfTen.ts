import { magnitudeBits, magnitudeOf } from './bits';

export const BITS_PER_DIGIT = 3.321928094887362;

/** The powers of ten that a double holds exactly. They are parsed, since `**` need not be exact. */
export const EXACT_POWERS: readonly number[] = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

const TABLE_SIZE = 512;
const table: bigint[] = [1n];

/** Beyond the table only the latest power is kept: one operation tends to ask for the same one, or its neighbours. */
let latestExponent = 0;
let latestPower = 1n;

/** 10^exponent. The caller has checked its size. */
export function powerOfTen(exponent: number): bigint {
  return exponent < table.length ? table[exponent] : computePower(exponent);
}

function computePower(exponent: number): bigint {
  if (exponent < TABLE_SIZE) {
    while (table.length <= exponent) table.push(table[table.length - 1] * 10n);
    return table[exponent];
  }
  const step = exponent - latestExponent;
  if (Math.abs(step) >= TABLE_SIZE) latestPower = (5n ** BigInt(exponent)) << BigInt(exponent);
  else if (step) latestPower = step > 0 ? latestPower * powerOfTen(step) : latestPower / powerOfTen(-step);
  latestExponent = exponent;
  return latestPower;
}

/** The number of decimal digits in an integer's magnitude; 1 for zero. A `number` must be a safe integer. */
export function digitCount(value: number | bigint): number {
  if (typeof value === 'bigint') return bigDigitCount(magnitudeOf(value));
  const magnitude = Math.abs(value);
  let digits = magnitude < 1e8 ? (magnitude < 1e4 ? 1 : 5) : magnitude < 1e12 ? 9 : 13;
  while (magnitude >= EXACT_POWERS[digits]) digits++;
  return digits;
}

function bigDigitCount(magnitude: bigint): number {
  if (magnitude < powerOfTen(64)) {
    let digits = 0;
    for (let step = 32; step; step >>= 1) if (magnitude >= table[digits + step]) digits += step;
    return digits + 1;
  }
  // The leading bits give the logarithm to about seven places, which settles it unless a power of ten is that close.
  const dropped = magnitudeBits(magnitude) - 53;
  const logarithm = Math.log10(Number(magnitude >> BigInt(dropped))) + dropped / BITS_PER_DIGIT;
  const nearest = Math.round(logarithm);
  if (Math.abs(logarithm - nearest) > 1e-5) return Math.ceil(logarithm);
  return magnitude >= powerOfTen(nearest) ? nearest + 1 : nearest;
}

/** How many decimal zeros end a value that is not zero, counting no further than `most`. */
export function trailingZeroDigits(value: bigint, most: number): number {
  if (most <= 0 || value % 10n) return 0;
  // Each zero takes a factor of two and 3.3 bits.
  let width = Math.min(most, magnitudeBits(value & -value) - 1, Math.floor(magnitudeBits(value) / BITS_PER_DIGIT));
  let rest = value % powerOfTen(width);
  if (!rest) return width;
  // The last digit that is not zero lies in the `width` digits of `rest`. Each step keeps the half that holds it.
  let zeros = 0;
  while (width > 1) {
    const half = width >> 1;
    const lowerHalf = rest % powerOfTen(half);
    if (lowerHalf) [rest, width] = [lowerHalf, half];
    else [rest, width, zeros] = [rest / powerOfTen(half), width - half, zeros + half];
  }
  return zeros;
}
