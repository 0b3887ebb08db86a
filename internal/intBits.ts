// Bit twiddling on one 32-bit word. longBits.ts builds the 64-bit forms from these.

export function bitCount(value: number): number {
  // Sums neighbouring bits, then pairs, then nibbles; the multiplication adds the four bytes into the top one.
  const pairs = value - ((value >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export const trailingZeros = (value: number): number => (value ? 31 - Math.clz32(value & -value) : 32);

export const highestOneBit = (value: number): number => (value ? 1 << (31 - Math.clz32(value)) : 0);

/** Shifts count modulo 32, so a negative distance rotates right. */
export const rotateLeft = (value: number, distance: number): number => (value << distance) | (value >>> -distance);

/** Swaps each group of bits that `mask` selects with the group `width` bits above it. */
const swapGroups = (value: number, mask: number, width: number): number =>
  ((value & mask) << width) | ((value >>> width) & mask);

export const reverseBytes = (value: number): number => swapGroups(rotateLeft(value, 16), 0x00ff00ff, 8);

export const reverse = (value: number): number =>
  swapGroups(swapGroups(swapGroups(reverseBytes(value), 0x0f0f0f0f, 4), 0x33333333, 2), 0x55555555, 1);

/** Packs the bits of `value` that `mask` selects into the low end. */
export function compress(value: number, mask: number): number {
  let result = 0;
  for (let rest = mask, bit = 1; rest; rest &= rest - 1, bit <<= 1) if (value & rest & -rest) result |= bit;
  return result;
}

/** Spreads the low bits of `value` over the places that `mask` selects. */
export function expand(value: number, mask: number): number {
  let result = 0;
  for (let rest = mask, bit = 1; rest; rest &= rest - 1, bit <<= 1) if (value & bit) result |= rest & -rest;
  return result;
}
