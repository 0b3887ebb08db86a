// A 64-bit integer as two 32-bit words. Going through memory avoids the temporary bigints that shifts would allocate,
// and engines compile typed array access inline.

const long = /* @__PURE__ */ BigInt64Array.of(1n);
const words = /* @__PURE__ */ new Int32Array(long.buffer);
const double = /* @__PURE__ */ new Float64Array(long.buffer);
/** Where this platform keeps each word: the 1 just stored is in the low one. */
const HIGH = words[0];
const LOW = 1 - HIGH;

/** For the bits of a float or a double. Any call may overwrite it, so read it straight after writing. */
export const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Each word is taken modulo 2^32. */
export function joinWords(high: number, low: number): bigint {
  words[LOW] = low;
  words[HIGH] = high;
  return long[0];
}

export function lowWordOf(value: bigint): number {
  long[0] = value;
  return words[LOW];
}

export function highWordOf(value: bigint): number {
  long[0] = value;
  return words[HIGH];
}

/** The eleven bits of a double's exponent, with their bias of 1023. */
export function exponentBitsOf(value: number): number {
  double[0] = value;
  return (words[HIGH] >> 20) & 0x7ff;
}

/** The power of two that has these exponent bits. */
export function fromExponentBits(bits: number): number {
  words[LOW] = 0;
  words[HIGH] = bits << 20;
  return double[0];
}

/** `BigInt(value)` for an integer that fits 64 bits, without the call into the engine's runtime. */
export const widen = (value: number): bigint => joinWords(Math.floor(value / 2 ** 32), value);

/** `Number(value)` for a value that fits 64 bits, likewise. Adding its two words rounds once. */
export function narrow(value: bigint): number {
  long[0] = value;
  return words[HIGH] * 2 ** 32 + (words[LOW] >>> 0);
}

const MIN_LONG = -0x8000000000000000n;

/** `Number(value)` for any value. */
export const nearestDouble = (value: bigint): number =>
  value <= 0x7fffffffffffffffn && value >= MIN_LONG ? narrow(value) : Number(value);
