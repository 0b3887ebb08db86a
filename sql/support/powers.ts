// Roots, powers and π, each exact to one digit past the scale and then rounded. They give scaled values.
import { negativeRoot } from '../../internal/messages/numeric';
import { truncatedPi } from '../../internal/pi';
import { BITS_PER_DIGIT, trailingZeroDigits } from '../../internal/powersOfTen';
import { integerSquareRoot } from '../../internal/squareRoot';
import { ArithmeticException } from '../../lang/ArithmeticException';
import { checkBits } from '../../lang/support/arithmetic/limits';
import { checkWork, power as integerPower } from '../../math/support/integer/size';
import { dropGuardDigit, quotient, rescale, shiftPoint } from './rounding';

const PI_SHARE = 2 ** -3;

export function squareRoot(scaled: bigint, scale: number): bigint {
  if (scaled < 0n) throw new ArithmeticException(negativeRoot);
  return dropGuardDigit(integerSquareRoot(shiftPoint(scaled, scale + 2)));
}

export function power(scaled: bigint, scale: number, exponent: number): bigint {
  // Raising trailing zeros too would make 1.00 to a large power a huge number.
  const zeros = scaled ? trailingZeroDigits(scaled, scale) : 0;
  const raised = integerPower(shiftPoint(scaled, -zeros), Math.abs(exponent));
  const raisedScale = (scale - zeros) * Math.abs(exponent);
  return exponent < 0 ? quotient(1n, raisedScale + scale, raised) : rescale(raised, raisedScale, scale);
}

export function pi(places: number): bigint {
  const bits = places * BITS_PER_DIGIT;
  checkWork('Numeric.pi', bits, PI_SHARE);
  // The series' denominator is up to three times as long as the result, and is multiplied by a root of that length.
  checkBits(bits, 4 * bits);
  return dropGuardDigit(truncatedPi(places + 1));
}
