// Floats and doubles as Java prints them. A `float` argument must already be rounded to one.
import { DOUBLE, FLOAT, powerOfTwo, type BinaryFormat } from './binaryRounding';
import { exponentOf, hasMinusSign } from './ieeeBits';
import { printsPlain, shortestDecimal, type Scientific } from './shortestDecimal';
import { shortestFloatDecimal } from './shortestFloatDecimal';

const signText = (value: number): string => (hasMinusSign(value) ? '-' : '');

function layOut({ digits, exponent }: Scientific): string {
  if (!printsPlain(exponent)) return `${digits[0]}.${digits.slice(1) || '0'}E${exponent}`;
  if (exponent < 0) return `0.${'0'.repeat(-exponent - 1)}${digits}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, '0')}.${digits.slice(exponent + 1) || '0'}`;
}

export function doubleToString(value: number): string {
  const magnitude = Math.abs(value);
  // Here JavaScript's text is Java's, but for the ".0".
  if (magnitude >= 1e-3 && magnitude < 1e7) return Number.isInteger(value) ? `${value}.0` : `${value}`;
  return Number.isFinite(value) ? signText(value) + layOut(shortestDecimal(value)) : `${value}`;
}

export function floatToString(value: number): string {
  // Below 2^24 floats are at most 1 apart, so an integer needs all its digits.
  if (!Number.isFinite(value) || (Number.isInteger(value) && Math.abs(value) < 2 ** 24)) return doubleToString(value);
  return signText(value) + layOut(shortestFloatDecimal(value));
}

function toHexString(value: number, format: BinaryFormat): string {
  if (!Number.isFinite(value)) return `${value}`;
  const exponent = value === 0 ? 0 : Math.max(exponentOf(value), format.leastExponent + format.precision - 1);
  // One digit before the point and thirteen after it, as an integer under 2^53.
  const digits = ((Math.abs(value) / powerOfTwo(exponent)) * powerOfTwo(52)).toString(16).padStart(14, '0');
  return `${signText(value)}0x${digits[0]}.${digits.slice(1).replace(/0+$/, '') || '0'}p${exponent}`;
}

export const doubleToHexString = (value: number): string => toHexString(value, DOUBLE);

export const floatToHexString = (value: number): string => toHexString(value, FLOAT);
