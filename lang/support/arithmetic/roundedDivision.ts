// Integer division that rounds toward either infinity. MIN_VALUE / -1 wraps, as with Java's operator.
import { nonZero } from '../boxes/integerBoxes';

// A quotient of ints that is not whole lies at least 2^-31 of itself from an integer, so rounding never makes it one.
export const floorDivInt = (x: number, y: number): number => Math.floor(x / nonZero(y)) | 0;
export const ceilDivInt = (x: number, y: number): number => Math.ceil(x / nonZero(y)) | 0;

export const floorModInt = (x: number, y: number): number => (x - Math.imul(floorDivInt(x, y), y)) | 0;
export const ceilModInt = (x: number, y: number): number => (x - Math.imul(ceilDivInt(x, y), y)) | 0;

export function floorModLong(x: bigint, y: bigint): bigint {
  const rest = x % nonZero(y);
  return (y < 0n ? rest > 0n : rest < 0n) ? rest + y : rest;
}

export const ceilModLong = (x: bigint, y: bigint): bigint => -floorModLong(-x, y);

export const floorDivLong = (x: bigint, y: bigint): bigint => BigInt.asIntN(64, (x - floorModLong(x, y)) / y);
export const ceilDivLong = (x: bigint, y: bigint): bigint => BigInt.asIntN(64, (x - ceilModLong(x, y)) / y);
