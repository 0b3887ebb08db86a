// Powers and square roots.
import { inexactRoot, invalidOperation, negativeRoot } from '../../../internal/messages/math';
import { digitCount, powerOfTen } from '../../../internal/powersOfTen';
import { integerSquareRoot } from '../../../internal/squareRoot';
import { lowWordOf } from '../../../internal/words';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import type { BigDecimal } from '../../BigDecimal';
import { power as integerPower, timesPowerOfTen } from '../integer/size';
import { multiplyRounded } from './arithmetic';
import { divideRounded, HUGE_PRECISION } from './division';
import { UNNECESSARY } from './modes';
import { roundsAway } from './quotients';
import { checkScale, compact, decimal, isNegative, toBig, type Context, type Parts } from './representation';
import { afterRounding, round, stripZeros, towardScale } from './rounding';

const MAX_EXPONENT = 999_999_999;

export function power({ unscaled, places }: Parts, exponent: number): BigDecimal {
  if (exponent < 0 || exponent > MAX_EXPONENT) throw new ArithmeticException(invalidOperation);
  const newPlaces = checkScale(unscaled, places * exponent);
  return decimal(compact(integerPower(toBig(unscaled), exponent)), newPlaces);
}

/**
 * The method of ANSI X3.274, which Java specifies: square and multiply from the exponent's top bit, with as many extra
 * digits as the exponent has and one more. It can be two ulps off, and must be off in just the same way.
 */
export function powerRounded(base: Parts, exponent: number, context: Context): BigDecimal {
  if (context.precision === 0) return power(base, exponent);
  const times = Math.abs(exponent);
  if (times > MAX_EXPONENT || digitCount(times) > context.precision) throw new ArithmeticException(invalidOperation);
  const working = { precision: context.precision + digitCount(times) + 1, mode: context.mode };
  const one = decimal(1, 0);
  let result = times === 0 ? one : round(base.unscaled, base.places, working);
  for (let bit = 30 - Math.clz32(times); bit >= 0; bit--) {
    result = multiplyRounded(result, result, working);
    if ((times >> bit) & 1) result = multiplyRounded(result, base, working);
  }
  if (exponent < 0) result = divideRounded(one, result, working);
  return round(result.unscaled, result.places, context);
}

function exactRoot({ unscaled, places }: Parts): BigDecimal | null {
  const square = places & 1 ? toBig(unscaled) * 10n : toBig(unscaled);
  const root = integerSquareRoot(square);
  return root * root === square ? decimal(compact(root), Math.ceil(places / 2)) : null;
}

function roundedRoot({ unscaled, places }: Parts, { precision, mode }: Context): BigDecimal {
  // A root has half the digits, rounded up. Of the two shifts that give it `precision`, one leaves the scale even.
  let shift = 2 * precision - digitCount(unscaled);
  shift -= (shift + places) & 1;
  const value = shift > 0 ? timesPowerOfTen(toBig(unscaled), shift) : toBig(unscaled);
  const unit = powerOfTen(Math.max(-shift, 0));
  let root = integerSquareRoot(shift < 0 ? value / unit : value);
  // (root + ½)² is root² + root + ¼. An integer is never equal to that, but a square with a fraction can be.
  const excess = value - (shift < 0 ? root * root * unit : root * root);
  if (excess !== 0n) {
    const overHalf = shift < 0 ? Number(4n * (excess - root * unit) - unit) : excess > root ? 1 : -1;
    if (roundsAway(mode, false, overHalf, lowWordOf(root))) root++;
  }
  return afterRounding(compact(root), (places + shift) / 2, precision);
}

export function squareRoot(value: Parts, context: Context): BigDecimal {
  if (isNegative(value.unscaled)) throw new ArithmeticException(negativeRoot);
  const { precision } = context;
  const preferred = Math.trunc(value.places / 2);
  if (value.unscaled === 0) return decimal(0, preferred);
  const mustBeExact = precision === 0 || context.mode === UNNECESSARY;
  if (mustBeExact || precision >= HUGE_PRECISION) {
    const exact = exactRoot(stripZeros(value.unscaled, value.places, -Infinity));
    if (exact && (precision === 0 || digitCount(exact.unscaled) <= precision))
      return towardScale(exact, preferred, precision);
    if (mustBeExact) throw new ArithmeticException(inexactRoot);
  }
  return towardScale(roundedRoot(value, context), preferred, precision);
}
