// The bit patterns of floats and doubles, and the facts that are read straight from them.
import { powerOfTwo, type BinaryFormat } from './binaryRounding';
import { exponentBitsOf, scratch } from './words';

// Engines may change a NaN's sign and payload at any time, so every NaN counts as this one, Java's own.
const DOUBLE_NAN_HIGH = 0x7ff80000;
const FLOAT_NAN = 0x7fc00000;

function storeDouble(value: number): void {
  if (value === value) return scratch.setFloat64(0, value);
  scratch.setInt32(0, DOUBLE_NAN_HIGH);
  scratch.setInt32(4, 0);
}

// Node 20 compiles a typed array's 64-bit loads and stores inline, but not a DataView's.
const double = /* @__PURE__ */ new Float64Array(1);
const long = /* @__PURE__ */ (() => new BigInt64Array(double.buffer))();

export function doubleToBits(value: number): bigint {
  if (value === value) double[0] = value;
  else long[0] = 0x7ff8000000000000n;
  return long[0];
}

export function bitsToDouble(bits: bigint): number {
  long[0] = bits;
  return double[0];
}

/** The upper 32 bits of a double: its sign, its exponent and the first 20 bits of its fraction. */
export function highWord(value: number): number {
  storeDouble(value);
  return scratch.getInt32(0);
}

export function lowWord(value: number): number {
  storeDouble(value);
  return scratch.getInt32(4);
}

export function doubleHash(value: number): number {
  storeDouble(value);
  return scratch.getInt32(0) ^ scratch.getInt32(4);
}

export function wordsToDouble(high: number, low: number): number {
  scratch.setInt32(0, high);
  scratch.setInt32(4, low);
  return scratch.getFloat64(0);
}

export function floatToBits(value: number): number {
  if (value !== value) return FLOAT_NAN;
  scratch.setFloat32(0, value);
  return scratch.getInt32(0);
}

export function bitsToFloat(bits: number): number {
  scratch.setInt32(0, bits);
  return scratch.getFloat32(0);
}

/** True for -0 too, and false for NaN. */
export const hasMinusSign = (value: number): boolean => value < 0 || Object.is(value, -0);

/** A double's unbiased exponent field: -1023 for zero and subnormals, 1024 for infinities and NaN. */
export const exponentOf = (value: number): number => exponentBitsOf(value) - 1023;

/** The gap between a finite value's magnitude and the next larger one in `format`. */
export const lastPlace = (value: number, format: BinaryFormat): number =>
  powerOfTwo(Math.max(exponentOf(value) + 1 - format.precision, format.leastExponent));

/** The gap between a finite value's magnitude, which is not zero, and the next smaller one in `format`. */
export function gapBelow(value: number, format: BinaryFormat): number {
  // The step down is shorter than the step up only at a power of two, from where any step reaches the finer binade.
  return lastPlace(Math.abs(value) - lastPlace(value, format), format);
}
