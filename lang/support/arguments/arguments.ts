// The checks at the library's boundary. Each is a small test for the usual case, which engines inline, and a slow path
// that unboxes or throws. `method` is the name shown in the error, such as 'BigDecimal.setScale'.
import { longToFloat } from '../../../internal/longToFloat';
import { nullArgument, wrongCount, wrongType } from '../../../internal/messages/arguments';
import { NullPointerException } from '../classes/throwables';

/** The key under which a box gives its primitive. It is registered, so boxes from another copy of javalib work too. */
export const UNBOX: unique symbol = Symbol.for('javalib.unbox');

export const MIN_LONG = -0x8000000000000000n;
export const MAX_LONG = 0x7fffffffffffffffn;

let longsMayBeInexact = false;
/** What to try in place of a value that has failed `check`. */
let secondChance: (value: unknown, check: unknown) => unknown = unbox;

/** Stock JSweet holds every `long` in a `number`, so its copy of the library takes any integer as one, and more. */
export function acceptStockArguments(convert: typeof secondChance): void {
  longsMayBeInexact = true;
  secondChance = convert;
}

/** A box's primitive; any other value unchanged. Overloads look at this to choose. */
export function unbox(value: unknown): unknown {
  return typeof value === 'object' && value !== null && UNBOX in value ? (value[UNBOX] as () => unknown)() : value;
}

/** What to throw for a bad argument: Java's exception for null, and a TypeError for what Java would not compile. */
export function badArgument(value: unknown, method: string, expected: string): Error {
  return value == null
    ? new NullPointerException(nullArgument(method, expected))
    : new TypeError(wrongType(method, expected, value));
}

/** What to throw when no overload takes `count` arguments. `expected` reads like '1 or 2'. */
export function badCount(count: number, method: string, expected: string): TypeError {
  return new TypeError(wrongCount(method, expected, count));
}

export function checkCount(count: number, least: number, most: number, method: string): void {
  if (count < least || count > most) throw badCount(count, method, least === most ? `${least}` : `${least} to ${most}`);
}

export const isInt = (value: unknown): value is number => typeof value === 'number' && (value | 0) === value;

/** Whether a `number` stands for a `long`. */
export const isLongNumber = (value: unknown): value is number =>
  Number.isSafeInteger(value) || (longsMayBeInexact && Number.isInteger(value) && Math.abs(value as number) <= 2 ** 63);

function unboxed<T>(value: unknown, method: string, expected: string, check: (value: unknown, method: string) => T): T {
  const primitive = secondChance(value, check);
  if (Object.is(primitive, value)) throw badArgument(value, method, expected);
  return check(primitive, method);
}

export function intArg(value: unknown, method: string): number {
  // `| 0` turns -0 into 0.
  return typeof value === 'number' && (value | 0) === value ? value | 0 : unboxed(value, method, 'an int', intArg);
}

export function shortArg(value: unknown, method: string): number {
  return isInt(value) && (value << 16) >> 16 === value ? value | 0 : unboxed(value, method, 'a short', shortArg);
}

export function byteArg(value: unknown, method: string): number {
  return isInt(value) && (value << 24) >> 24 === value ? value | 0 : unboxed(value, method, 'a byte', byteArg);
}

export function longArg(value: unknown, method: string): bigint {
  return typeof value === 'bigint' && BigInt.asIntN(64, value) === value ? value : otherLongArg(value, method);
}

function otherLongArg(value: unknown, method: string): bigint {
  // 2^63 is what Long.MAX_VALUE becomes as a number.
  if (isLongNumber(value)) return value === 2 ** 63 ? MAX_LONG : BigInt(value);
  return unboxed(value, method, 'a long (a 64-bit bigint or a safe integer)', longArg);
}

/** A `long` widens to `double`, as in Java. */
export function doubleArg(value: unknown, method: string): number {
  if (typeof value === 'number') return value;
  return typeof value === 'bigint' ? Number(longArg(value, method)) : unboxed(value, method, 'a double', doubleArg);
}

/** A `number` is rounded to `float`; a `long` widens to it, as in Java. */
export function floatArg(value: unknown, method: string): number {
  if (typeof value === 'number') return Math.fround(value);
  return typeof value === 'bigint' ? longToFloat(longArg(value, method)) : unboxed(value, method, 'a float', floatArg);
}

export function booleanArg(value: unknown, method: string): boolean {
  return typeof value === 'boolean' ? value : unboxed(value, method, 'a boolean', booleanArg);
}

export function charArg(value: unknown, method: string): string {
  return typeof value === 'string' && value.length === 1 ? value : unboxed(value, method, 'a char', charArg);
}

export function stringArg(value: unknown, method: string): string {
  if (typeof value !== 'string') throw badArgument(value, method, 'a String');
  return value;
}

/** For the methods that give null a meaning, or an exception of their own. */
export function nullableStringArg(value: unknown, method: string): string | null {
  return value == null ? null : stringArg(value, method);
}

export function charSequenceArg(value: unknown, method: string): string {
  if (typeof value === 'string') return value;
  const sequence = value as { length?: unknown; charAt?: unknown } | null;
  if (typeof sequence?.length === 'function' && typeof sequence.charAt === 'function') return sequence.toString();
  throw badArgument(value, method, 'a CharSequence');
}
