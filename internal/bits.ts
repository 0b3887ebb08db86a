// Bit facts about a bigint of any size, each in linear time.
import { trailingZeros } from './intBits';
import { exponentBitsOf, fromExponentBits, lowWordOf } from './words';

export const magnitudeOf = (value: bigint): bigint => (value < 0n ? -value : value);

export const signOf = (value: bigint | number): number => (value < 0 ? -1 : value > 0 ? 1 : 0);

/** The number of bits in a value's magnitude; 0 for zero. */
export function magnitudeBits(value: bigint): number {
  const nearest = Math.abs(Number(value));
  if (nearest < 2 ** 32) return 32 - Math.clz32(nearest);
  if (nearest === Infinity) return hugeMagnitudeBits(magnitudeOf(value));
  const bits = exponentBitsOf(nearest) - 1022;
  // Conversion can round up to a power of two, which is one bit longer.
  const isPowerOfTwo = nearest === fromExponentBits(bits + 1022);
  return isPowerOfTwo && magnitudeOf(value) >> BigInt(bits - 1) === 0n ? bits - 1 : bits;
}

function hugeMagnitudeBits(magnitude: bigint): number {
  // A shift past the top costs nothing, and a shorter one costs only what it leaves. So halving the step from above
  // copies the number about once in all.
  let dropped = 0;
  let rest = magnitude;
  for (let step = magnitude >> 65536n ? 2 ** 30 : 32768; step >= 512; step /= 2) {
    const shifted = rest >> BigInt(step);
    if (shifted) {
      rest = shifted;
      dropped += step;
    }
  }
  return dropped + magnitudeBits(rest);
}

/** log2 of a magnitude that is not zero. */
export function log2(value: bigint): number {
  const dropped = Math.max(magnitudeBits(value) - 53, 0);
  return Math.log2(Number(magnitudeOf(value) >> BigInt(dropped))) + dropped;
}

/** The index of the lowest one bit of a value that is not zero. */
export function lowestSetBit(value: bigint): number {
  const low = lowWordOf(value);
  return low ? trailingZeros(low) : magnitudeBits(value & -value) - 1;
}
