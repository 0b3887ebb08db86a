/** The `float` nearest to a 64-bit integer, rounded once. */
export function longToFloat(value: bigint): number {
  const nearestDouble = Number(value);
  if (Number.isSafeInteger(nearestDouble)) return Math.fround(nearestDouble);
  // Folding the low 11 bits into the one above them leaves a value that a double holds exactly, and that lies on the
  // same side of every float's midpoint, since those are at least 2^29 apart here.
  return Math.fround(Number(value & 0x7ffn ? (value & ~0x7ffn) | 0x800n : value));
}
