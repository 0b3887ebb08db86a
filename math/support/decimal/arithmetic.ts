// Sums, products and order.
import { underflow } from '../../../internal/messages/math';
import { digitCount, EXACT_POWERS, NEAREST_POWERS, powerOfTen } from '../../../internal/powersOfTen';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import type { BigDecimal } from '../../BigDecimal';
import { product } from '../integer/size';
import { ESTIMATE_ERROR, holdsModestBigInt, nearestOf, precisionOf } from './magnitude';
import {
  checkScale,
  compact,
  decimal,
  instance,
  Instance,
  isNegative,
  isSafe,
  isSmall,
  isZero,
  LargeInstance,
  MAX_INT,
  negated,
  order,
  signum,
  toBig,
  withZeros,
  type Context,
  type Parts,
  type Unscaled,
} from './representation';
import { round } from './rounding';

function multiplyUnscaled(a: Unscaled, b: Unscaled): Unscaled {
  // Adding zero turns -0 into 0.
  if (typeof a === 'number' && typeof b === 'number') return isSafe(a * b) ? a * b + 0 : toBig(a) * toBig(b);
  return isZero(a) || isZero(b) ? 0 : product(toBig(a), toBig(b));
}

const aligned = (unscaled: Unscaled, zeros: number): Unscaled => withZeros(unscaled, checkScale(unscaled, zeros));

/** a + sign × b. */
export function add(a: Unscaled, aPlaces: number, b: Unscaled, bPlaces: number, sign: 1 | -1): BigDecimal {
  const places = Math.max(aPlaces, bPlaces);
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(aPlaces - bPlaces) <= 22) {
    const x = a * EXACT_POWERS[places - aPlaces];
    const y = b * EXACT_POWERS[places - bPlaces];
    if (isSafe(Math.abs(x) + Math.abs(y))) return new Instance(x + sign * y, places);
  }
  const x = toBig(aPlaces < places ? aligned(a, places - aPlaces) : a);
  const y = toBig(bPlaces < places ? aligned(b, places - bPlaces) : b);
  return instance(compact(sign > 0 ? x + y : x - y), places);
}

/** Up to this gap between two scales, padding an operand costs less than finding out whether it matters. */
const SHORT_GAP = 64;

/** a + sign × b, rounded. */
export function addRounded(a: Parts, b: Parts, sign: 1 | -1, context: Context): BigDecimal {
  const isNear = Math.abs(a.places - b.places) <= SHORT_GAP && Math.abs(a.places) < 2 ** 30;
  if (context.precision !== 0 && !isNear) {
    return addDistant(a.unscaled, a.places, sign > 0 ? b.unscaled : negated(b.unscaled), b.places, context);
  }
  const { unscaled, places } = add(a.unscaled, a.places, b.unscaled, b.places, sign);
  return round(unscaled, places, context);
}

function addDistant(a: Unscaled, aPlaces: number, b: Unscaled, bPlaces: number, context: Context): BigDecimal {
  if (aPlaces > bPlaces) return addDistant(b, bPlaces, a, aPlaces, context);
  if (a === 0) return round(b, bPlaces, context);
  // Java pads to the zero's scale, and fails if the distance is no int.
  if (b === 0) checkScale(a, bPlaces - round(a, aPlaces, context).places);
  // At this one scale Java's own test for a negligible `b` overflows, and it throws.
  if (aPlaces === MAX_INT - 1 && aPlaces < bPlaces && b !== 0 && digitCount(a) - digitCount(b) > context.precision) {
    throw new ArithmeticException(underflow);
  }
  // Cancellation can cost `a` one leading digit at most while `b` is this small. So below this place, `b` can only
  // tell the rounding which side of `a` the sum is on, and any smaller value of its sign does that as well.
  const guardPlaces = Math.max(aPlaces, aPlaces - digitCount(a) + context.precision) + 2;
  if (bPlaces > guardPlaces && (b === 0 || bPlaces - digitCount(b) >= guardPlaces)) {
    [b, bPlaces] = [signum(b), guardPlaces + 1];
  }
  return round(compact(toBig(withZeros(a, bPlaces - aPlaces)) + toBig(b)), bPlaces, context);
}

export function multiply(a: Parts, b: Parts): BigDecimal {
  // Only the receiver's being zero excuses a scale out of range, as in Java.
  const places = checkScale(a.unscaled, a.places + b.places);
  if (a.$isLarge && b.$isLarge && holdsModestBigInt(a) && holdsModestBigInt(b)) {
    return new LargeInstance(a.unscaled * b.unscaled, places);
  }
  return instance(multiplyUnscaled(a.unscaled, b.unscaled), places);
}

export function multiplyRounded(a: Parts, b: Parts, context: Context): BigDecimal {
  const places = checkScale(a.unscaled, a.places + b.places);
  return round(multiplyUnscaled(a.unscaled, b.unscaled), places, context);
}

const orderOfIntegers = (x: Unscaled, y: Unscaled): number => (x < y ? -1 : x > y ? 1 : 0);

export function compare(a: Parts, b: Parts): number {
  const shift = a.places - b.places;
  if (isSmall(a) && isSmall(b) && Math.abs(shift) <= 22) {
    // The product is exact while it is safe. Beyond that it outweighs the other side however it was rounded.
    return order(a.unscaled * EXACT_POWERS[Math.max(0 - shift, 0)], b.unscaled * EXACT_POWERS[Math.max(shift, 0)]);
  }
  if (shift === 0) return orderOfIntegers(a.unscaled, b.unscaled);
  if (Math.abs(shift) > 308) return compareClosely(a, b, shift);
  // Multiplying either side spares a division. A product that overflows is never clear.
  const left = nearestOf(a) * NEAREST_POWERS[Math.max(0 - shift, 0)];
  const right = nearestOf(b) * NEAREST_POWERS[Math.max(shift, 0)];
  const isClear = Math.abs(left - right) > (Math.abs(left) + Math.abs(right)) * ESTIMATE_ERROR;
  return isClear ? order(left, right) : compareClosely(a, b, shift);
}

function compareClosely(a: Parts, b: Parts, shift: number): number {
  const sign = signum(a.unscaled);
  if (sign === 0 || sign !== signum(b.unscaled)) return order(sign, signum(b.unscaled));
  // Unless the leading digits stand at the same place, that decides; and if they do, the shift is no longer than the
  // digits that are already there.
  const lead = precisionOf(a) - precisionOf(b) - shift;
  if (lead !== 0) return lead > 0 ? sign : -sign;
  const x = shift < 0 ? toBig(a.unscaled) * powerOfTen(-shift) : toBig(a.unscaled);
  const y = shift > 0 ? toBig(b.unscaled) * powerOfTen(shift) : toBig(b.unscaled);
  return orderOfIntegers(x, y);
}

export const absolute = ({ unscaled, places }: Parts): BigDecimal =>
  instance(isNegative(unscaled) ? negated(unscaled) : unscaled, places);

/** value × 10^-distance, at a scale that is not negative. */
export function movePointLeft({ unscaled, places }: Parts, distance: number): BigDecimal {
  const moved = checkScale(unscaled, places + distance);
  return moved < 0 ? decimal(aligned(unscaled, -moved), 0) : decimal(unscaled, moved);
}
