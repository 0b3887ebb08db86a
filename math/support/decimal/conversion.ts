// To and from the primitive numbers.
import { DOUBLE, FLOAT, roundBinary, roundFraction, type BinaryFormat } from '../../../internal/binaryRounding';
import { notFinite, overflow, roundingNecessary } from '../../../internal/messages/math';
import {
  digitsOfDouble,
  EXACT_POWERS,
  NEAREST_POWERS,
  powerOfTen,
  timesNearestPower,
} from '../../../internal/powersOfTen';
import { conversionError, productError } from '../../../internal/roundingErrors';
import { printsPlain, shortestDecimal } from '../../../internal/shortestDecimal';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import { NumberFormatException } from '../../../lang/NumberFormatException';
import type { BigDecimal } from '../../BigDecimal';
import { fitsSigned, hashOfInteger } from '../integer/binary';
import { nearestOf, precisionOf } from './magnitude';
import { DOWN, UNNECESSARY } from './modes';
import { compact, decimal, Instance, isNegative, isSmall, toBig, withZeros, type Parts } from './representation';
import { rescale, stripZeros } from './rounding';

function checkFinite(value: number): void {
  if (!Number.isFinite(value)) throw new NumberFormatException(notFinite);
}

/** The double's own value, every binary digit of it. */
export function fromDoubleExactly(value: number): BigDecimal {
  if (Number.isSafeInteger(value)) return new Instance(value + 0, 0);
  checkFinite(value);
  // Doubling is exact. Dividing by 2^n again is multiplying by 5^n and moving the point n places.
  let places = 0;
  for (; !Number.isInteger(value); places++) value *= 2;
  return decimal(compact(BigInt(value) * 5n ** BigInt(places)), places);
}

/** The value and scale of the text that Java prints for a double, which always has a digit after its point. */
export function fromDoubleText(value: number): BigDecimal {
  // No two decimals of up to 15 digits share a double. So if one gives the value back, it is the shortest text, once
  // its zeros are gone. Java keeps one digit after the point, which from 10^7 on follows the first digit.
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-3 && magnitude < 1e13) {
    const digits = digitsOfDouble(Math.floor(magnitude));
    const leastPlaces = magnitude < 1e7 ? 1 : 2 - digits;
    for (let places = 2; places <= 15 - digits; places++) {
      const unscaled = Math.round(value * EXACT_POWERS[places]);
      if (unscaled / EXACT_POWERS[places] === value) return stripZeros(unscaled, places, leastPlaces);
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
const wholeDigits = (value: Parts): number => precisionOf(value) - value.places;

function toBinary(value: Parts, format: BinaryFormat): number {
  const { unscaled, places } = value;
  if (unscaled === 0) return 0;
  const size = wholeDigits(value);
  if (Math.abs(size) > 330) return (isNegative(unscaled) ? -1 : 1) * (size > 0 ? Infinity : 0);
  if (places <= 0) return roundBinary(toBig(withZeros(unscaled, -places)), 0, format);
  return roundFraction(toBig(unscaled), powerOfTen(places), format);
}

/** The errors of NEAREST_POWERS, as far as they have been needed. */
const powerErrors: number[] = [];

/** Below 10 to this power, no step of `toDoubleByPairs` overflows or underflows. */
const PAIR_DIGITS = 270;

/** Divides to about 100 bits, on pairs of doubles. That settles the rounding of all but the values next to a tie. */
function toDoubleByPairs(value: Parts): number {
  const { unscaled, places } = value;
  const nearest = nearestOf(value);
  if (places === 0) return nearest;
  if (places < 0 || places > PAIR_DIGITS || Math.abs(nearest) > NEAREST_POWERS[PAIR_DIGITS])
    return toBinary(value, DOUBLE);
  const power = NEAREST_POWERS[places];
  const powerError = (powerErrors[places] ??= conversionError(powerOfTen(places), power));
  const quotient = nearest / power;
  const lost = typeof unscaled === 'number' ? 0 : conversionError(unscaled, nearest);
  const left = nearest - quotient * power - productError(quotient, power) + lost - quotient * powerError;
  const correction = left / power;
  const doubt = quotient * 2 ** -90;
  const result = quotient + (correction + doubt);
  return result === quotient + (correction - doubt) ? result : toBinary(value, DOUBLE);
}

export function toDouble(value: Parts): number {
  if (!isSmall(value) || Math.abs(value.places) > 22) return toDoubleByPairs(value);
  // The digits and the power are exact, so this rounds once.
  return timesNearestPower(value.unscaled, 0 - value.places);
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
  if (size > 19) throw new ArithmeticException(overflow);
  const whole = toBig(rescale(value, 0, UNNECESSARY).unscaled);
  if (!fitsSigned(whole, bits)) throw new ArithmeticException(overflow);
  return whole;
}

export function hashOfDecimal({ unscaled, places }: Parts): number {
  const isOneWord = typeof unscaled === 'number' && Math.abs(unscaled) < 2 ** 32;
  return (Math.imul(isOneWord ? unscaled : hashOfInteger(toBig(unscaled)), 31) + places) | 0;
}
