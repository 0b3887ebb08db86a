// Brings a generator's draws into a range, consuming just the draws that Java does.
import type { BinaryFormat } from '../../internal/binaryRounding';
import { narrow, nextDown } from '../../internal/floatArithmetic';
import { boundNotFinite, boundNotPositive, emptyRange } from '../../internal/messages/random';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';

/** Uniform in [origin, bound), from signed draws of `bits` bits. Without an origin, that is 0. */
export function drawInteger(draw: () => bigint, bits: number, origin: bigint | null, bound: bigint): bigint {
  const start = origin ?? 0n;
  const size = bound - start;
  if (size <= 0n) throw new IllegalArgumentException(origin === null ? boundNotPositive : emptyRange);
  if ((size & (size - 1n)) === 0n) return start + (draw() & (size - 1n));
  const half = 1n << BigInt(bits - 1);
  for (;;) {
    const drawn = draw();
    if (size > half) {
      if (drawn >= start && drawn < bound) return drawn;
    } else {
      // A draw from the last, partial run of `size` values would favour the low results.
      const positive = BigInt.asUintN(bits, drawn) >> 1n;
      if (positive - (positive % size) + size <= half) return start + (positive % size);
    }
  }
}

/** Uniform in [origin, bound), from a draw in [0, 1). Without an origin, that is 0. */
export function drawReal(draw: () => number, format: BinaryFormat, origin: number | null, bound: number): number {
  const start = origin ?? 0;
  if (!(start < bound && Number.isFinite(start) && Number.isFinite(bound))) {
    throw new IllegalArgumentException(origin === null ? boundNotFinite : emptyRange);
  }
  const round = (value: number): number => narrow(value, format);
  // A range wider than the largest value is worked at half size.
  const scale = round(bound - start) < Infinity ? 1 : 0.5;
  const low = round(start * scale);
  const result = round(round(round(draw() * round(round(bound * scale) - low)) + low) / scale);
  return result < bound ? result : nextDown(bound, format);
}
