import { log2, lowestSetBit, magnitudeBits, magnitudeOf } from './bits';
import { exponentBitsOf, lowWordOf, nearestDouble } from './words';

export const BITS_PER_DIGIT = 3.321928094887362;

/** The double nearest to each power of ten that has one. They are parsed, since `**` need not be exact. */
export const NEAREST_POWERS: readonly number[] = /* @__PURE__ */ Array.from({ length: 309 }, (_, exponent) =>
  Number(`1e${exponent}`),
);

/** The powers of ten that a double holds exactly. */
export const EXACT_POWERS: readonly number[] = /* @__PURE__ */ NEAREST_POWERS.slice(0, 23);

/** value × 10^exponent with two roundings, or NaN if no double is near that power. */
export function timesNearestPower(value: number, exponent: number): number {
  if (Math.abs(exponent) > 308) return NaN;
  // One of the two powers is 1. Using both spares the processor a branch that it cannot predict.
  return (value * NEAREST_POWERS[Math.max(exponent, 0)]) / NEAREST_POWERS[Math.max(0 - exponent, 0)];
}

/** The powers of ten below this one are kept once made. */
export const TABLE_SIZE = 512;
const table: bigint[] = [1n];
const halves: bigint[] = [];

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

/** 10^exponent / 2, for a positive exponent below TABLE_SIZE. */
export function halfPowerOfTen(exponent: number): bigint {
  return (halves[exponent] ??= powerOfTen(exponent) >> 1n);
}

/** By a double's exponent bits: its count of digits, or one less. That is its length in bits, turned to digits. */
const FEWEST_DIGITS = /* @__PURE__ */ Uint16Array.from(
  { length: 2048 },
  (_, exponent) => Math.max(exponent - 1022, 0) / BITS_PER_DIGIT,
);
/** Likewise, the magnitude from which it has one digit more. Zero has a digit too. */
const ONE_MORE_FROM = /* @__PURE__ */ Float64Array.from(FEWEST_DIGITS, (digits) => digits && NEAREST_POWERS[digits]);

/** How many of NEAREST_POWERS a whole, finite double's magnitude reaches; 1 for zero. For a safe integer, its digits. */
export function digitsOfDouble(value: number): number {
  const exponent = exponentBitsOf(value);
  return FEWEST_DIGITS[exponent] + +(Math.abs(value) >= ONE_MORE_FROM[exponent]);
}

/** The number of decimal digits in an integer's magnitude, given the integer's nearest double. */
export function digitsOfBigInt(value: bigint, nearest: number): number {
  if (!Number.isFinite(nearest)) return hugeDigitCount(magnitudeOf(value));
  const digits = digitsOfDouble(nearest);
  // Rounding keeps order, so only a value that shares its double with a power of ten can be short of that power.
  const mayBeShort = Math.abs(nearest) === NEAREST_POWERS[digits - 1];
  return mayBeShort && magnitudeOf(value) < powerOfTen(digits - 1) ? digits - 1 : digits;
}

/** The number of decimal digits in an integer's magnitude; 1 for zero. A `number` must be a safe integer. */
export function digitCount(value: number | bigint): number {
  return typeof value === 'number' ? digitsOfDouble(value) : digitsOfBigInt(value, nearestDouble(value));
}

function hugeDigitCount(magnitude: bigint): number {
  // The leading bits give the logarithm to about seven places, which settles it unless a power of ten is that close.
  const logarithm = log2(magnitude) / BITS_PER_DIGIT;
  const nearest = Math.round(logarithm);
  if (Math.abs(logarithm - nearest) > 1e-5) return Math.ceil(logarithm);
  return magnitude >= powerOfTen(nearest) ? nearest + 1 : nearest;
}

/** How many decimal zeros end a value that is not zero, counting no further than `most`. */
export function trailingZeroDigits(value: bigint, most: number): number {
  // Each zero takes a factor of two and 3.3 bits.
  const low = lowWordOf(value);
  if (most <= 0 || low & 1 || value % 10n) return 0;
  if (most === 1 || low & 2 || value % 100n) return 1;
  let width = Math.min(most, lowestSetBit(value), Math.floor(magnitudeBits(value) / BITS_PER_DIGIT));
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
