// To and from the primitive numbers.
import { DOUBLE, FLOAT, roundBinary, roundFraction, type BinaryFormat } from '../../../internal/binaryRounding';
import { notFinite, overflow, roundingNecessary } from '../../../internal/messages/math';
import { digitCount, EXACT_POWERS, powerOfTen } from '../../../internal/powersOfTen';
import { printsPlain, shortestDecimal } from '../../../internal/shortestDecimal';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import { NumberFormatException } from '../../../lang/NumberFormatException';
import type { BigDecimal } from '../../BigDecimal';
import { fitsSigned, hashOfInteger } from '../integer/binary';
import { DOWN, UNNECESSARY } from './modes';
import { compact, decimal, isNegative, toBig, withZeros, type Parts } from './representation';
import { rescale } from './rounding';

function checkFinite(value: number): void {
  if (!Number.isFinite(value)) throw new NumberFormatException(notFinite);
}

/** The double's own value, every binary digit of it. */
export function fromDoubleExactly(value: number): BigDecimal {
  if (Number.isSafeInteger(value)) return decimal(value + 0, 0);
  checkFinite(value);
  // Doubling is exact. Dividing by 2^n again is multiplying by 5^n and moving the point n places.
  let places = 0;
  for (; !Number.isInteger(value); places++) value *= 2;
  return decimal(compact(BigInt(value) * 5n ** BigInt(places)), places);
}

/** The value and scale of the text that Java prints for a double, which always has a digit after its point. */
export function fromDoubleText(value: number): BigDecimal {
  // Java prints these without an exponent. With up to 8 places they have 15 digits at most, and no two such decimals
  // share a double. So the first that gives the value back is its shortest text.
  if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) {
    for (let places = 1; places <= 8; places++) {
      const unscaled = Math.round(value * EXACT_POWERS[places]);
      if (unscaled / EXACT_POWERS[places] === value) return decimal(unscaled, places);
    }
  }
  checkFinite(value);
  const { digits, exponent } = shortestDecimal(value);
  const places = digits.length - 1 - exponent;
  const printedPlaces = Math.max(places, printsPlain(exponent) ? 1 : 1 - exponent);
  const unscaled = compact(BigInt(value < 0 ? `-${digits}` : digits));
  return decimal(withZeros(unscaled, printedPlaces - places), printedPlaces);
}

/** The magnitude is below 10 to this power, and at least a tenth of that. */
const wholeDigits = ({ unscaled, places }: Parts): number => digitCount(unscaled) - places;

function toBinary(value: Parts, format: BinaryFormat): number {
  const { unscaled, places } = value;
  if (unscaled === 0) return 0;
  const size = wholeDigits(value);
  if (Math.abs(size) > 330) return (isNegative(unscaled) ? -1 : 1) * (size > 0 ? Infinity : 0);
  if (places <= 0) return roundBinary(toBig(withZeros(unscaled, -places)), 0, format);
  return roundFraction(toBig(unscaled), powerOfTen(places), format);
}

export function toDouble(value: Parts): number {
  const { unscaled, places } = value;
  if (typeof unscaled !== 'number' || Math.abs(places) > 22) return toBinary(value, DOUBLE);
  // Both operands are exact, so this rounds once.
  return places > 0 ? unscaled / EXACT_POWERS[places] : unscaled * EXACT_POWERS[-places];
}

export const toFloat = (value: Parts): number => toBinary(value, FLOAT);

/** The low 64 bits of the whole part. */
export function toLong(value: Parts): bigint {
  // 10^64 is a multiple of 2^64.
  if (value.places <= -64 || wholeDigits(value) <= 0) return 0n;
  return BigInt.asIntN(64, toBig(rescale(value, 0, DOWN).unscaled));
}

/** The value, if a signed integer of `bits` bits holds it. */
export function toExactInteger(value: Parts, bits: number): bigint {
  if (value.unscaled === 0) return 0n;
  const size = wholeDigits(value);
  if (size <= 0) throw new ArithmeticException(roundingNecessary);
  const whole = size <= 19 && toBig(rescale(value, 0, UNNECESSARY).unscaled);
  if (whole === false || !fitsSigned(whole, bits)) throw new ArithmeticException(overflow);
  return whole;
}

export function hashOfDecimal({ unscaled, places }: Parts): number {
  const isOneWord = typeof unscaled === 'number' && Math.abs(unscaled) < 2 ** 32;
  return (Math.imul(isOneWord ? unscaled : hashOfInteger(toBig(unscaled)), 31) + places) | 0;
}
