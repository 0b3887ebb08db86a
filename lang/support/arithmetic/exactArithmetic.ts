// Integer arithmetic that throws where Java's operators would wrap.
import { magnitudeOf } from '../../../internal/bits';
import {
  intOverflow,
  longOverflow,
  negativeExponent,
  noAbsoluteValue,
  unsignedIntOverflow,
  unsignedLongOverflow,
} from '../../../internal/messages/mathFunctions';
import { ArithmeticException } from '../../ArithmeticException';
import { MIN_LONG } from '../arguments/arguments';
import { nonZero } from '../boxes/integerBoxes';
import { ceilModLong, floorModLong } from './roundedDivision';

/** `result` may have been rounded, since one that was is far out of range. */
export function toInt(result: number): number {
  if ((result | 0) !== result) throw new ArithmeticException(intOverflow);
  return result | 0;
}

function toLong(result: bigint): bigint {
  if (BigInt.asIntN(64, result) !== result) throw new ArithmeticException(longOverflow);
  return result;
}

function toUnsignedInt(result: number): number {
  if (result > 0xffffffff) throw new ArithmeticException(unsignedIntOverflow);
  return result | 0;
}

function toUnsignedLong(result: bigint): bigint {
  if (result >> 64n) throw new ArithmeticException(unsignedLongOverflow);
  return BigInt.asIntN(64, result);
}

export const unsigned = (value: bigint): bigint => BigInt.asUintN(64, value);

/** The power if it fits 64 bits, and otherwise some number that does not. */
function boundedPower(base: bigint, exponent: number): bigint {
  if (exponent < 0) throw new ArithmeticException(negativeExponent);
  // From 64 on, only the powers of 0, 1 and -1 fit, and they depend on the exponent's parity alone.
  return base ** BigInt(Math.min(exponent, 64 + (exponent & 1)));
}

export const addInt = (x: number, y: number): number => toInt(x + y);
export const subtractInt = (x: number, y: number): number => toInt(x - y);
export const multiplyInt = (x: number, y: number): number => toInt(x * y);
export const divideInt = (x: number, y: number): number => toInt(Math.trunc(x / nonZero(y)));
export const floorDivInt = (x: number, y: number): number => toInt(Math.floor(x / nonZero(y)));
export const ceilDivInt = (x: number, y: number): number => toInt(Math.ceil(x / nonZero(y)));
export const incrementInt = (value: number): number => toInt(value + 1);
export const decrementInt = (value: number): number => toInt(value - 1);
export const negateInt = (value: number): number => toInt(-value);
export const powInt = (base: number, exponent: number): number => toInt(Number(boundedPower(BigInt(base), exponent)));

export function absInt(value: number): number {
  if (value === -0x80000000) throw new ArithmeticException(noAbsoluteValue('Integer'));
  return Math.abs(value);
}

export const addLong = (x: bigint, y: bigint): bigint => toLong(x + y);
export const subtractLong = (x: bigint, y: bigint): bigint => toLong(x - y);
export const multiplyLong = (x: bigint, y: bigint): bigint => toLong(x * y);
export const divideLong = (x: bigint, y: bigint): bigint => toLong(x / nonZero(y));
export const floorDivLong = (x: bigint, y: bigint): bigint => toLong((x - floorModLong(x, y)) / y);
export const ceilDivLong = (x: bigint, y: bigint): bigint => toLong((x - ceilModLong(x, y)) / y);
export const incrementLong = (value: bigint): bigint => toLong(value + 1n);
export const decrementLong = (value: bigint): bigint => toLong(value - 1n);
export const negateLong = (value: bigint): bigint => toLong(-value);
export const powLong = (base: bigint, exponent: number): bigint => toLong(boundedPower(base, exponent));

export function absLong(value: bigint): bigint {
  if (value === MIN_LONG) throw new ArithmeticException(noAbsoluteValue('Long'));
  return magnitudeOf(value);
}

export const unsignedMultiplyInt = (x: number, y: number): number => toUnsignedInt((x >>> 0) * (y >>> 0));
export const unsignedMultiplyLong = (x: bigint, y: bigint): bigint => toUnsignedLong(unsigned(x) * unsigned(y));

/** `y` is an `int` that was widened with its sign. */
export const unsignedMultiplyLongByInt = (x: bigint, y: bigint): bigint =>
  unsignedMultiplyLong(x, BigInt.asUintN(32, y));

export const unsignedPowInt = (base: number, exponent: number): number =>
  toUnsignedInt(Number(boundedPower(BigInt(base >>> 0), exponent)));

export const unsignedPowLong = (base: bigint, exponent: number): bigint =>
  toUnsignedLong(boundedPower(unsigned(base), exponent));
