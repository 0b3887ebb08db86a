// %e, %f and %g. Java rounds a double's shortest digits half up, not its exact value, so that 1.005 gives 1.01 where
// C and toFixed give 1.00. Doubles and BigDecimals therefore share this work on digits, and no exponent is expanded
// unless its zeros are printed.
import { scaleUnderflow } from '../../../internal/messages/format';
import { beyondJavaRange } from '../../../internal/messages/limits';
import type { Scientific } from '../../../internal/shortestDecimal';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import { grouped, zeros } from './layout';
import { hasFlag, type Specifier } from './specifier';

/** The exponent of a BigDecimal's last digit is at most this. */
const MAX_LAST_PLACE = 2 ** 31;

/** Keeps at most `count` leading digits. */
function roundHalfUp(decimal: Scientific, count: number): Scientific {
  const { digits, exponent } = decimal;
  if (count >= digits.length) return decimal;
  if (exponent - count + 1 > MAX_LAST_PLACE) throw new ArithmeticException(scaleUnderflow);
  if (count < 0 || digits[count] < '5') {
    return count > 0 ? { digits: digits.slice(0, count), exponent } : { digits: '0', exponent: 0 };
  }
  let last = count - 1;
  while (digits[last] === '9') last--;
  if (last >= 0) return { digits: digits.slice(0, last) + (Number(digits[last]) + 1), exponent };
  if (exponent - count + 2 > MAX_LAST_PLACE) throw new ArithmeticException(scaleUnderflow);
  return { digits: '1', exponent: exponent + 1 };
}

function pointAndFraction(specifier: Specifier, digits: string, places: number): string {
  return places || hasFlag(specifier, '#') ? `.${digits}${zeros(places - digits.length)}` : '';
}

/** The JDK rounds by dividing by a power of ten, and fails when no BigInteger can hold that. */
function checkDroppedPlaces({ digits, exponent }: Scientific, places: number): void {
  const dropped = digits.length - 1 - exponent - places;
  if (digits !== '0' && dropped * Math.log2(10) >= 2 ** 31) throw new ArithmeticException(beyondJavaRange);
}

function fixed(specifier: Specifier, decimal: Scientific, places: number): string {
  checkDroppedPlaces(decimal, places);
  const { digits, exponent } = roundHalfUp(decimal, decimal.exponent + 1 + places);
  if (digits === '0') return `0${pointAndFraction(specifier, '', places)}`;
  if (exponent < 0) return `0${pointAndFraction(specifier, zeros(-exponent - 1) + digits, places)}`;
  const whole = digits.slice(0, exponent + 1) + zeros(exponent + 1 - digits.length);
  return grouped(specifier, whole) + pointAndFraction(specifier, digits.slice(exponent + 1), places);
}

function scientific(specifier: Specifier, decimal: Scientific, places: number, isBigDecimal = false): string {
  const { digits, exponent } = roundHalfUp(decimal, places + 1);
  // The JDK writes e+9, not e+09, for a BigDecimal that rounds to ten digits and a scale of 0.
  const powerDigits = isBigDecimal && exponent === 9 && Math.min(decimal.digits.length, places + 1) === 10 ? 1 : 2;
  const power = `${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(powerDigits, '0')}`;
  return `${digits[0]}${pointAndFraction(specifier, digits.slice(1), places)}e${power}`;
}

function general(specifier: Specifier, decimal: Scientific, count: number): string {
  const rounded = roundHalfUp(decimal, count);
  const { digits, exponent } = rounded;
  // A BigDecimal zero with a scale other than 0 is printed with its exponent.
  const isFixed = digits === '0' ? exponent === 0 : exponent >= -4 && exponent < count;
  return isFixed ? fixed(specifier, rounded, count - 1 - exponent) : scientific(specifier, rounded, count - 1);
}

/** Lays out a magnitude. A BigDecimal's digits may end in zeros. */
export function decimalText(specifier: Specifier, decimal: Scientific, isBigDecimal = false): string {
  const { conversion, precision = 6 } = specifier;
  if (conversion === 'f') return fixed(specifier, decimal, precision);
  if (conversion === 'e') return scientific(specifier, decimal, precision, isBigDecimal);
  return general(specifier, decimal, precision || 1);
}
