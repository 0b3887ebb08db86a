import { badArgument, isInt, longArg } from '../../lang/support/arguments/arguments';

/** A `long` in compiled GWT code: a number while it is small, else its low 22, middle 22 and high 20 bits. */
export type GwtLong = number | { readonly l: number; readonly m: number; readonly h: number };

// GWT's arithmetic is wrong on a number outside [-2^44, 2^44).
const SMALL_LIMIT = 2 ** 44;
const PART_MASK = 0x3fffffn;
const HIGH_MASK = 0xfffffn;

const fits = (part: unknown, bits: number): part is number => isInt(part) && part >>> bits === 0;

/** Reads a `long` that came from compiled GWT code. */
export function fromGwtLong(value: GwtLong): bigint {
  if (typeof value === 'number') {
    if (Number.isSafeInteger(value)) return BigInt(value);
  } else if (value != null && fits(value.l, 22) && fits(value.m, 22) && fits(value.h, 20)) {
    return BigInt.asIntN(64, (BigInt(value.h) << 44n) | (BigInt(value.m) << 22n) | BigInt(value.l));
  }
  throw badArgument(value, 'fromGwtLong', 'a GWT long (an integer, or { l, m, h })');
}

/** Makes a `long` to pass to compiled GWT code. A plain number will not do once it passes 2^44. */
export function toGwtLong(value: bigint | number): GwtLong {
  const long = longArg(value, 'toGwtLong');
  if (-SMALL_LIMIT <= long && long < SMALL_LIMIT) return Number(long);
  return { l: Number(long & PART_MASK), m: Number((long >> 22n) & PART_MASK), h: Number((long >> 44n) & HIGH_MASK) };
}
