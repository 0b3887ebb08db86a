// The three string forms.
import { POINT } from '../../../internal/digits';
import { digitCount } from '../../../internal/powersOfTen';
import { checkTextLength } from '../../../lang/support/arithmetic/limits';
import { isNegative, negated, type Parts, type Unscaled } from './representation';

const signOf = (unscaled: Unscaled): string => (isNegative(unscaled) ? '-' : '');

const digitsOf = (unscaled: Unscaled): string => `${isNegative(unscaled) ? negated(unscaled) : unscaled}`;

/** Puts a point before the last `places` digits, if that is any. */
export function withPoint(digits: string, places: number): string {
  if (places === 0) return digits;
  const whole = digits.length - places;
  return whole > 0 ? `${digits.slice(0, whole)}.${digits.slice(whole)}` : `0.${'0'.repeat(-whole)}${digits}`;
}

/** Java writes an exponent for a negative scale, and for a value that would start with more than six zeros. */
const needsExponent = (digits: string, places: number): boolean => places < 0 || places - digits.length > 5;

const exponentText = (exponent: number): string =>
  exponent === 0 ? '' : exponent > 0 ? `E+${exponent}` : `E${exponent}`;

const digitUnit = (value: number, place: number): number => 0x30 + (((value / place) | 0) % 10);

/** Prints up to nine digits with two places. Prices are most of what is printed, and this halves their time. */
function withCents(cents: number): string {
  const padded = String.fromCharCode(
    digitUnit(cents, 1e8),
    digitUnit(cents, 1e7),
    digitUnit(cents, 1e6),
    digitUnit(cents, 1e5),
    digitUnit(cents, 1e4),
    digitUnit(cents, 1e3),
    digitUnit(cents, 100),
    POINT,
    digitUnit(cents, 10),
    digitUnit(cents, 1),
  );
  return padded.slice(cents < 100 ? 6 : 9 - digitCount(cents));
}

export function toScientific({ unscaled, places }: Parts): string {
  if (places === 2 && typeof unscaled === 'number' && Math.abs(unscaled) < 1e9) {
    return signOf(unscaled) + withCents(Math.abs(unscaled) | 0);
  }
  const digits = digitsOf(unscaled);
  if (!needsExponent(digits, places)) return signOf(unscaled) + withPoint(digits, places);
  return signOf(unscaled) + withPoint(digits, digits.length - 1) + exponentText(digits.length - 1 - places);
}

export function toEngineering({ unscaled, places }: Parts): string {
  const digits = digitsOf(unscaled);
  if (!needsExponent(digits, places)) return signOf(unscaled) + withPoint(digits, places);
  // Zero has no digits to move the point through, so its exponent goes up and it gains places instead.
  const exponent = 3 * (unscaled === 0 ? Math.ceil(-places / 3) : Math.floor((digits.length - 1 - places) / 3));
  return toPlain({ unscaled, places: places + exponent }) + exponentText(exponent);
}

export function toPlain({ unscaled, places }: Parts): string {
  if (unscaled === 0 && places < 0) return '0';
  checkTextLength(Math.abs(places));
  const digits = digitsOf(unscaled);
  return signOf(unscaled) + (places < 0 ? digits + '0'.repeat(-places) : withPoint(digits, places));
}
