// Bit twiddling on 64 bits, a word at a time.
import * as word from './intBits';
import { highWordOf as high, joinWords, lowWordOf as low } from './words';

export const unsigned = (value: bigint): bigint => BigInt.asUintN(64, value);

export const wrap = (value: bigint): bigint => BigInt.asIntN(64, value);

/** Apart from the comparison of numbers, since an engine is slow at one that has met both types. */
export const compare = (a: bigint, b: bigint): number => +(a > b) - +(a < b);

export const bitCount = (value: bigint): number => word.bitCount(high(value)) + word.bitCount(low(value));

export const leadingZeros = (value: bigint): number =>
  high(value) ? Math.clz32(high(value)) : 32 + Math.clz32(low(value));

export const trailingZeros = (value: bigint): number =>
  low(value) ? word.trailingZeros(low(value)) : 32 + word.trailingZeros(high(value));

export const highestOneBit = (value: bigint): bigint => (value ? wrap(1n << BigInt(63 - leadingZeros(value))) : 0n);

/** Optimized code does this in registers, where `joinWords` has the processor wait for two stores. */
const joined = (upper: number, lower: number): bigint =>
  BigInt.asIntN(64, (BigInt(upper | 0) << 32n) | BigInt(lower >>> 0));

/** `first` shifted right by up to 31 bits, and filled from `second`. Two steps, since a shift by 32 is none. */
const funnel = (first: number, second: number, distance: number): number =>
  (first >>> distance) | ((second << 1) << ~distance);

export function shiftRight(value: bigint, distance: number): bigint {
  const upper = high(value);
  const isFar = (distance & 32) !== 0;
  return joined(upper >> (isFar ? 31 : distance), isFar ? upper >> distance : funnel(low(value), upper, distance));
}

export function shiftRightUnsigned(value: bigint, distance: number): bigint {
  const upper = high(value);
  const isFar = (distance & 32) !== 0;
  return joined(isFar ? 0 : upper >>> distance, isFar ? upper >>> distance : funnel(low(value), upper, distance));
}

export function rotateLeft(value: bigint, distance: number): bigint {
  const right = -distance | 0;
  const upper = right & 32 ? low(value) : high(value);
  const lower = right & 32 ? high(value) : low(value);
  return joined(funnel(upper, lower, right), funnel(lower, upper, right));
}

export const reverseBytes = (value: bigint): bigint =>
  joinWords(word.reverseBytes(low(value)), word.reverseBytes(high(value)));

export const reverse = (value: bigint): bigint => joinWords(word.reverse(low(value)), word.reverse(high(value)));

/** The high word's bits go just above however many the low word gave. */
export function compress(value: bigint, mask: bigint): bigint {
  const upper = joinWords(0, word.compress(high(value), high(mask))) << BigInt(word.bitCount(low(mask)));
  return wrap(upper | joinWords(0, word.compress(low(value), low(mask))));
}

/** The high word takes the bits that the low word left. */
export function expand(value: bigint, mask: bigint): bigint {
  const rest = low(value >> BigInt(word.bitCount(low(mask))));
  return joinWords(word.expand(rest, high(mask)), word.expand(low(value), low(mask)));
}

export const hash = (value: bigint): number => high(value) ^ low(value);
