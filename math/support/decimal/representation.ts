// How a BigDecimal is held, and the only ways to make one.
import { overflow, underflow } from '../../../internal/messages/math';
import { EXACT_POWERS } from '../../../internal/powersOfTen';
import { narrow, widen } from '../../../internal/words';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import type { BigDecimal } from '../../BigDecimal';
import { checked, timesPowerOfTen } from '../integer/size';
import { Memo } from './magnitude';

/** An integer: a `number` (never -0) if it is a safe integer, and a `bigint` only otherwise. */
export type Unscaled = number | bigint;

/** The value unscaled × 10^-places. Within a calculation `places` may leave the range of int. */
export interface Parts {
  readonly unscaled: Unscaled;
  readonly places: number;
  readonly $isLarge?: true;
}

/** A MathContext, or a working copy of one. */
export interface Context {
  readonly precision: number;
  readonly mode: number;
}

export const EXACT: Context = { precision: 0, mode: 0 };

export const MAX_SAFE = 9007199254740991;
export const MAX_INT = 2147483647;
export const MIN_INT = -2147483648;

interface Constructor<T extends Unscaled> {
  new (unscaled: T, places: number): BigDecimal;
  prototype: BigDecimal;
}

/** The constructors of the plain instances: no overloads to tell apart, and no superclasses to run. */
export const Instance = function (this: { unscaled: number; places: number }, unscaled: number, places: number) {
  this.unscaled = unscaled;
  this.places = places;
} as unknown as Constructor<number>;

export const LargeInstance = function (
  this: { unscaled: bigint; places: number; $isLarge: true },
  unscaled: bigint,
  places: number,
) {
  this.unscaled = unscaled;
  this.places = places;
  // The flag goes last, which puts the memo nearer the start of the object, and more often in its cache line.
  (new Memo(this) as Memo & typeof this).$isLarge = true;
} as unknown as Constructor<bigint>;

/**
 * Whether a value holds a number. Where code has read both types from `unscaled`, V8 allocates each number that it
 * reads there, which doubles the time of the shortest methods. Asking this first gives each type a read of its own.
 */
export const isSmall = <T extends Parts>(value: T): value is T & { unscaled: number } =>
  value.$isLarge === undefined && typeof value.unscaled === 'number';

/** For a scale that is known to be an int. */
export const instance = (unscaled: Unscaled, places: number): BigDecimal =>
  typeof unscaled === 'number' ? new Instance(unscaled, places) : new LargeInstance(unscaled, places);

/**
 * Whether a sum or product of safe integers is exact. Rounding is monotonic and 2^53 is a double, so a true result
 * beyond the range cannot be rounded back into it.
 */
export const isSafe = (result: number): boolean => Math.abs(result) <= MAX_SAFE;

export const toBig = (unscaled: Unscaled): bigint => (typeof unscaled === 'number' ? widen(unscaled) : unscaled);

const MIN_SAFE_BIGINT = -9007199254740991n;

export function compact(value: bigint): Unscaled {
  return value > 9007199254740991n || value < MIN_SAFE_BIGINT ? checked(value) : narrow(value);
}

export const negated = (unscaled: Unscaled): Unscaled => (typeof unscaled === 'number' ? 0 - unscaled : -unscaled);

export const isNegative = (unscaled: Unscaled): boolean =>
  typeof unscaled === 'number' ? unscaled < 0 : unscaled < 0n;

/** `unscaled === 0`, which on a value of either type would be a call into the engine. */
export const isZero = (unscaled: Unscaled): boolean => typeof unscaled === 'number' && unscaled === 0;

/** -1, 0 or 1, with no branch to mispredict. */
export const order = (a: number, b: number): number => +(a > b) - +(a < b);

export const signum = (unscaled: Unscaled): number =>
  typeof unscaled === 'number' ? Math.sign(unscaled) | 0 : unscaled < 0n ? -1 : 1;

/** unscaled × 10^zeros, for a count that is not negative. */
export function withZeros(unscaled: Unscaled, zeros: number): Unscaled {
  if (typeof unscaled === 'number' && zeros < 16) {
    const result = unscaled * EXACT_POWERS[zeros];
    if (isSafe(result)) return result;
  }
  return zeros === 0 || isZero(unscaled) ? unscaled : timesPowerOfTen(toBig(unscaled), zeros);
}

export const clampToInt = (places: number): number => Math.max(MIN_INT, Math.min(places, MAX_INT)) | 0;

/** `places` as an int. Zero is the same at any scale, so it takes the nearest; other values throw. */
export function checkScale(unscaled: Unscaled, places: number): number {
  if ((places | 0) === places) return places | 0;
  if (unscaled !== 0) throw new ArithmeticException(places > 0 ? underflow : overflow);
  return clampToInt(places);
}

/** The same for a scale that rounding or division arrived at. Java names the fault after the scale as it wrapped. */
export function checkWorkingScale(places: number): number {
  if ((places | 0) !== places) throw new ArithmeticException((places | 0) > 0 ? underflow : overflow);
  return places | 0;
}

export const decimal = (unscaled: Unscaled, places: number): BigDecimal =>
  instance(unscaled, checkScale(unscaled, places));
