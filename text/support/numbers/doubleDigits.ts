// The digits that DecimalFormat starts from for a double. They are mostly the shortest that identify it, but in JDK 25
// they are not always those of Double.toString: 2e23 prints as 199,999,999,999,999,980,000,000.
import { splitDouble } from '../../../internal/binaryRounding';
import { EXACT_POWERS } from '../../../internal/powersOfTen';
import { digitsOf, type Digits } from './digits';

function readDigits(text: string): Digits {
  const [mantissa, exponent] = text.split('e');
  const integer = mantissa.replace('.', '');
  return digitsOf(integer, integer.length - 1 - Number(exponent));
}

/** Whether the exact value is above (1) or below (-1) its digits. No double agrees with them to a hundred places. */
export function excessOver(magnitude: number, { text }: Digits): number {
  // The JDK breaks every tie upwards for an integer that fits a `long`: '0E0' prints 25.0 as 3E1, and 2.5 as 2E0.
  if (magnitude < 2 ** 63 && Number.isInteger(magnitude)) return 1;
  const exact = readDigits(magnitude.toExponential(99)).text;
  return exact === text ? 0 : exact > text ? 1 : -1;
}

/** An integer that fits a `long` is printed whole, but for the last one or two digits of the largest. */
function integerDigits(magnitude: number): Digits {
  const dropped = magnitude < 2 ** 58 ? 0 : magnitude < 2 ** 61 ? 1 : 2;
  const unit = 10n ** BigInt(dropped);
  return digitsOf(`${(BigInt(magnitude) + unit / 2n) / unit}`, -dropped);
}

/** Between 2^84 and 2^85, the JDK leaves a 17th digit unrounded if the rest is this many 10 × 5^25ths of it or more. */
const UNROUNDED_FROM = 2_823_372_036_854_775_808n;

/** From here on, the JDK also takes digits that lie exactly half a unit above the value. Found by bisection. */
const REACHES_MIDPOINT_FROM = 9.8774823e25;

/**
 * The shortest digits that lie strictly within half a unit in the last place, where a power of two takes the smaller
 * unit below it for both sides. A number that Java would print with an exponent has two digits at least.
 */
function strictDigits(magnitude: number): Digits {
  const [integer, exponent] = splitDouble(magnitude);
  const { point } = readDigits(magnitude.toExponential(99));
  const power = (base: bigint, count: number): bigint => base ** BigInt(Math.max(count, 0));
  // The value is `rest / unit` × 10^point, and `margin` is on the same scale.
  const scale = power(2n, exponent) * power(10n, -point);
  const unit = 4n * power(2n, -exponent) * power(10n, point);
  let rest = 4n * integer * scale;
  let margin = integer & (integer - 1n) ? 2n * scale : scale;
  if (unit - rest < margin) return digitsOf('1', -point);
  const reach = BigInt(magnitude >= REACHES_MIDPOINT_FROM);
  let kept = 0n;
  for (let count = 1; ; count++) {
    kept = kept * 10n + (rest * 10n) / unit;
    rest = (rest * 10n) % unit;
    margin *= 10n;
    const [isLow, isHigh] = [rest < margin, unit - rest < margin + reach];
    if ((isLow || isHigh) && (count > 1 || (point > -3 && point < 9))) {
      const staysDown = exponent === 32 && count === 17 && rest * 10n * 5n ** 25n >= unit * UNROUNDED_FROM;
      const goesUp = isHigh && !staysDown && (!isLow || 2n * rest + (kept & 1n) > unit);
      return digitsOf(`${goesUp ? kept + 1n : kept}`, count - point);
    }
  }
}

/**
 * Spares the search for the shortest digits. Below 10^12 the product errs by less than 0.001, so if it is further than
 * that from an integer, its integer part is right, and a final 1 stands for what follows in any rounding.
 */
function leadingDigits(magnitude: number, places: number): Digits | undefined {
  const scaled = magnitude * EXACT_POWERS[places + 1];
  const integer = Math.floor(scaled);
  const rest = scaled - integer;
  if (!(scaled >= 1 && scaled < 1e12)) return undefined;
  if (rest > 0.001 && rest < 0.999) return digitsOf(`${integer}1`, places + 2);
  // No other number of so few digits has the same double.
  const nearest = Math.round(scaled / 10);
  return nearest / EXACT_POWERS[places] === magnitude ? digitsOf(`${nearest}`, places) : undefined;
}

/** The caller keeps `places` fraction digits or `significant` digits. Where that is few, any shortest digits serve. */
export function doubleDigits(magnitude: number, places: number, significant: number): Digits {
  if (magnitude >= 2 ** 53) return magnitude < 2 ** 63 ? integerDigits(magnitude) : strictDigits(magnitude);
  if (magnitude < 1e-6) return magnitude ? strictDigits(magnitude) : digitsOf('', 0);
  const quick = leadingDigits(magnitude, places);
  if (quick) return quick;
  const text = `${magnitude}`;
  const point = text.indexOf('.');
  if (point < 0) return digitsOf(text, 0);
  let start = 0;
  if (magnitude < 1) for (start = 2; text[start] === '0';) start++;
  const digits = start
    ? { text: text.slice(start), point: 2 - start }
    : { text: text.slice(0, point) + text.slice(point + 1), point };
  return digits.text.length < 16 || Math.min(digits.point + places, significant) < 15
    ? digits
    : strictDigits(magnitude);
}
