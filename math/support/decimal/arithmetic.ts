// Sums, products and order.
import { underflow } from '../../../internal/messages/math';
import { digitCount, EXACT_POWERS, powerOfTen } from '../../../internal/powersOfTen';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import type { BigDecimal } from '../../BigDecimal';
import { product } from '../integer/size';
import {
  checkScale,
  compact,
  decimal,
  Instance,
  isSafe,
  MAX_INT,
  signum,
  toBig,
  withZeros,
  type Context,
  type Parts,
  type Unscaled,
} from './representation';
import { round } from './rounding';

export function addUnscaled(a: Unscaled, b: Unscaled): Unscaled {
  if (typeof a === 'number' && typeof b === 'number' && isSafe(a + b)) return a + b;
  return compact(toBig(a) + toBig(b));
}

export function multiplyUnscaled(a: Unscaled, b: Unscaled): Unscaled {
  // Adding zero turns -0 into 0.
  if (typeof a === 'number' && typeof b === 'number' && isSafe(a * b)) return a * b + 0;
  return compact(product(toBig(a), toBig(b)));
}

const aligned = (unscaled: Unscaled, zeros: number): Unscaled => withZeros(unscaled, checkScale(unscaled, zeros));

export function add(a: Unscaled, aPlaces: number, b: Unscaled, bPlaces: number): BigDecimal {
  if (aPlaces === bPlaces) return new Instance(addUnscaled(a, b), aPlaces);
  if (aPlaces > bPlaces) return new Instance(addUnscaled(a, aligned(b, aPlaces - bPlaces)), aPlaces);
  return new Instance(addUnscaled(aligned(a, bPlaces - aPlaces), b), bPlaces);
}

export function addRounded(a: Unscaled, aPlaces: number, b: Unscaled, bPlaces: number, context: Context): BigDecimal {
  if (context.precision === 0) return add(a, aPlaces, b, bPlaces);
  if (aPlaces > bPlaces) return addRounded(b, bPlaces, a, aPlaces, context);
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
  return round(addUnscaled(withZeros(a, bPlaces - aPlaces), b), bPlaces, context);
}

export function multiply(a: Parts, b: Parts): BigDecimal {
  // Only the receiver's being zero excuses a scale out of range, as in Java.
  const places = checkScale(a.unscaled, a.places + b.places);
  return new Instance(multiplyUnscaled(a.unscaled, b.unscaled), places);
}

export function multiplyRounded(a: Parts, b: Parts, context: Context): BigDecimal {
  const { unscaled, places } = multiply(a, b);
  return round(unscaled, places, context);
}

export function compare(a: Parts, b: Parts): number {
  const shift = a.places - b.places;
  let x = a.unscaled;
  let y = b.unscaled;
  if (typeof x === 'number' && typeof y === 'number' && Math.abs(shift) <= 22) {
    // The product is exact while it is safe. Beyond that it outweighs the other side however it was rounded.
    if (shift > 0) y *= EXACT_POWERS[shift];
    else x *= EXACT_POWERS[-shift];
    return x < y ? -1 : x > y ? 1 : 0;
  }
  if (shift !== 0) {
    const sign = signum(x);
    if (sign === 0 || sign !== signum(y)) return Math.sign(sign - signum(y));
    // Unless the leading digits stand at the same place, that decides; and if they do, the shift is no longer than
    // the digits that are already there.
    const lead = digitCount(x) - digitCount(y) - shift;
    if (lead !== 0) return lead > 0 ? sign : -sign;
    if (shift > 0) y = toBig(y) * powerOfTen(shift);
    else x = toBig(x) * powerOfTen(-shift);
  }
  return x < y ? -1 : x > y ? 1 : 0;
}

export const absolute = ({ unscaled, places }: Parts): BigDecimal =>
  decimal(typeof unscaled === 'number' ? Math.abs(unscaled) : unscaled < 0n ? -unscaled : unscaled, places);

/** value × 10^-distance, at a scale that is not negative. */
export function movePointLeft({ unscaled, places }: Parts, distance: number): BigDecimal {
  const moved = checkScale(unscaled, places + distance);
  return moved < 0 ? decimal(aligned(unscaled, -moved), 0) : decimal(unscaled, moved);
}
