// The three string forms.
import { digitsOfDouble } from '../../../internal/powersOfTen';
import { checkTextLength } from '../../../lang/support/arithmetic/limits';
import { precisionOf } from './magnitude';
import { isNegative, isSmall, negated, type Parts, type Unscaled } from './representation';
import { SHORT_PLACES, shortText } from './shortText';

const signOf = (unscaled: Unscaled): string => (isNegative(unscaled) ? '-' : '');

const digitsOf = (unscaled: Unscaled): string => (isNegative(unscaled) ? negated(unscaled) : unscaled).toString();

/** Puts a point before the last `places` digits, if that is any. */
export function withPoint(digits: string, places: number): string {
  if (places === 0) return digits;
  const whole = digits.length - places;
  return whole > 0 ? `${digits.slice(0, whole)}.${digits.slice(whole)}` : `0.${'0'.repeat(-whole)}${digits}`;
}

/** Java writes an exponent for a negative scale, and for a value that would start with more than six zeros. */
const needsExponent = (length: number, places: number): boolean => places < 0 || places - length > 5;

const exponentText = (exponent: number): string =>
  exponent === 0 ? '' : exponent > 0 ? `E+${exponent}` : `E${exponent}`;

export function toScientific(value: Parts): string {
  const { places } = value;
  if (isSmall(value) && places >= 0 && (places <= 6 || places - digitsOfDouble(value.unscaled) <= 5))
    return toPlain(value);
  const { unscaled } = value;
  const digits = digitsOf(unscaled);
  const printedPlaces = needsExponent(digits.length, places) ? digits.length - 1 : places;
  return signOf(unscaled) + withPoint(digits, printedPlaces) + exponentText(printedPlaces - places);
}

export function toEngineering(value: Parts): string {
  const { unscaled, places } = value;
  const length = precisionOf(value);
  if (!needsExponent(length, places)) return toPlain(value);
  // Zero has no digits to move the point through, so its exponent goes up and it gains places instead.
  const exponent = 3 * (unscaled === 0 ? Math.ceil(-places / 3) : Math.floor((length - 1 - places) / 3));
  return toPlain({ unscaled, places: places + exponent }) + exponentText(exponent);
}

export function toPlain(value: Parts): string {
  const { places } = value;
  if (isSmall(value) && places >= 0 && places <= SHORT_PLACES) return shortText(value.unscaled, places);
  const { unscaled } = value;
  if (places < 0 && unscaled === 0) return '0';
  checkTextLength(Math.abs(places));
  const digits = digitsOf(unscaled);
  return signOf(unscaled) + (places < 0 ? digits + '0'.repeat(-places) : withPoint(digits, places));
}
