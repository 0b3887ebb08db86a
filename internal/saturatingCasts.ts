// Java's casts from floating point: toward zero, NaN to 0, and anything out of range to the nearest end.
import { widen } from './words';

export const doubleToInt = (value: number): number => Math.max(-0x80000000, Math.min(value, 0x7fffffff)) | 0;

export function doubleToLong(value: number): bigint {
  if (Math.abs(value) < 2 ** 63) return widen(Math.trunc(value));
  return value > 0 ? 0x7fffffffffffffffn : value < 0 ? -0x8000000000000000n : 0n;
}
