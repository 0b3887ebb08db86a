// Chooses among overloads that differ only in int, long, float and double. A bigint or a box says which type it is, and
// then the choice is the Java compiler's; a `number` does not, so it goes along with the other arguments.
// `count` is always the number of arguments that the public method was given.
import { DOUBLE, FLOAT, type BinaryFormat } from '../../../internal/binaryRounding';
import { checkCount, doubleArg, floatArg, intArg, isInt, isLongNumber, longArg, unbox } from './arguments';
import { isInstanceOf } from '../classes/classInfo';

/** Whether an argument is known to be no wider than `float`. */
export const picksFloat = (value: unknown): boolean =>
  typeof value === 'bigint' ||
  (typeof value === 'object' && unbox(value) !== value && !isInstanceOf(value, 'java.lang.Double'));

/** Whether an argument is known to be no wider than `long`. */
export const isTypedInteger = (value: unknown): boolean => picksFloat(value) && !isInstanceOf(value, 'java.lang.Float');

/** Whether an argument can be an `int`. */
export const picksInt = (value: unknown): boolean => isInt(value) || (isTypedInteger(value) && isInt(unbox(value)));

const picksLong = (value: unknown): boolean => isTypedInteger(value) || isLongNumber(value);

/** Whether these arguments pick an integer overload over a floating-point one. */
export const picksIntegers = (a: unknown, b: unknown, c: unknown = a): boolean =>
  (isTypedInteger(a) || isTypedInteger(b) || isTypedInteger(c)) && picksLong(a) && picksLong(b) && picksLong(c);

/** The choice between a `float` and a `double` overload. */
export const formatOf = (a: unknown, b: unknown = a, c: unknown = a): BinaryFormat =>
  picksFloat(a) && picksFloat(b) && picksFloat(c) ? FLOAT : DOUBLE;

export const floatingArg = (value: unknown, format: BinaryFormat, method: string): number =>
  format === FLOAT ? floatArg(value, method) : doubleArg(value, method);

/** Calls a method of one `float` or `double`. */
export function onFloating(
  method: string,
  count: number,
  value: unknown,
  operation: (value: number, format: BinaryFormat) => number,
): number {
  checkCount(count, 1, 1, method);
  const format = formatOf(value);
  return operation(floatingArg(value, format, method), format);
}

/** Calls a method of one `int` or `long`. */
export function onInteger(
  method: string,
  count: number,
  value: unknown,
  onInt: (value: number) => number,
  onLong: (value: bigint) => bigint,
): number | bigint {
  checkCount(count, 1, 1, method);
  return picksInt(value) ? onInt(intArg(value, method)) : onLong(longArg(value, method));
}

type Binary<T> = (x: T, y: T) => T;

/** Calls a method of two `int`s or two `long`s. */
export function onIntegers(
  method: string,
  count: number,
  x: unknown,
  y: unknown,
  onInts: Binary<number>,
  onLongs: Binary<bigint>,
): number | bigint {
  checkCount(count, 2, 2, method);
  return picksInt(x) && picksInt(y)
    ? onInts(intArg(x, method), intArg(y, method))
    : onLongs(longArg(x, method), longArg(y, method));
}

/** Calls a method of two values of any of the four types. `onOthers` serves all but `long`. */
export function onNumbers(
  method: string,
  count: number,
  x: unknown,
  y: unknown,
  onOthers: Binary<number>,
  onLongs: Binary<bigint>,
): number | bigint {
  if (picksIntegers(x, y)) return onIntegers(method, count, x, y, onOthers, onLongs);
  checkCount(count, 2, 2, method);
  const format = formatOf(x, y);
  return onOthers(floatingArg(x, format, method), floatingArg(y, format, method));
}
