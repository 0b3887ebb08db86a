// The engine finds a double's shortest digits, but knows nothing of floats.
import { FLOAT, splitDouble } from './binaryRounding';
import { floatToBits, gapBelow, lastPlace } from './ieeeBits';
import type { Scientific } from './shortestDecimal';

/**
 * `value` × 10^power, which must be under 10^12, with any fraction replaced by one half. That compares with every
 * integer as the exact product does.
 */
function scale(value: number, power: number): number {
  const estimate = value * 10 ** power;
  const whole = Math.floor(estimate);
  // The margin is hundreds of times the estimate's error.
  if (Math.abs(estimate - whole - 0.5) < 0.49) return whole + 0.5;
  const [integer, exponent] = splitDouble(value);
  const numerator = (integer * 10n ** BigInt(Math.max(power, 0))) << BigInt(Math.max(exponent, 0));
  const denominator = (10n ** BigInt(Math.max(-power, 0))) << BigInt(Math.max(-exponent, 0));
  return Number(numerator / denominator) + (numerator % denominator ? 0.5 : 0);
}

/**
 * The digits that Java prints for the magnitude of a finite float: the fewest, but at least two, that read back as
 * that float; of several such, the nearest; of two as near, the even one.
 */
export function shortestFloatDecimal(value: number): Scientific {
  const magnitude = Math.abs(value);
  if (magnitude === 0) return { digits: '0', exponent: 0 };
  // Nine digits always suffice. With ten or more, the point halfway between two candidates is an integer too.
  const power = 10 - Math.floor(Math.log10(magnitude));
  const exact = scale(magnitude, power);
  // A decimal that lies exactly halfway to a neighbour reads back as the even one of the two floats.
  const inset = floatToBits(magnitude) & 1 ? 0.25 : 0;
  const least = scale(magnitude - gapBelow(magnitude, FLOAT) / 2, power) + inset;
  const most = scale(magnitude + lastPlace(magnitude, FLOAT) / 2, power) - inset;

  for (let unit = exact < 1e10 ? 1e8 : exact < 1e11 ? 1e9 : 1e10; ; unit /= 10) {
    const count = Math.floor(exact / unit);
    const below = count * unit;
    const belowFits = below >= least;
    const aboveFits = below + unit <= most;
    if (!belowFits && !aboveFits) continue;
    const pastHalf = exact - below - unit / 2;
    const aboveIsBetter = pastHalf > 0 || (pastHalf === 0 && count % 2 === 1);
    const text = String(aboveFits && (aboveIsBetter || !belowFits) ? below + unit : below);
    return { digits: text.replace(/0+$/, ''), exponent: text.length - 1 - power };
  }
}
