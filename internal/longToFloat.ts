import { highWordOf, lowWordOf, narrow } from './words';

/** The `float` nearest to a 64-bit integer, rounded once. */
export function longToFloat(value: bigint): number {
  const nearestDouble = narrow(value);
  if (Number.isSafeInteger(nearestDouble)) return Math.fround(nearestDouble);
  // Folding the low 11 bits into the one above them leaves a value that a double holds exactly, and that lies on the
  // same side of every float's midpoint, since those are at least 2^29 apart here.
  const low = lowWordOf(value);
  return Math.fround(highWordOf(value) * 2 ** 32 + ((low & 0x7ff ? (low & ~0x7ff) | 0x800 : low) >>> 0));
}
