// What Long, Integer, Short and Byte have in common, beyond their text.
import { radixOrTen } from '../../../internal/digits';
import { divisionByZero } from '../../../internal/messages/integers';
import { ArithmeticException } from '../../ArithmeticException';
import { NumberFormatException } from '../../NumberFormatException';
import { checkCount, intArg, nullableStringArg } from '../arguments/arguments';
import { decode, type IntegerType } from './integerText';
import { properties } from './properties';

/** Java shares the boxes of -128 to 127, so that `==` holds for them. */
export function sharedBox<Value extends number | bigint, Box>(
  cache: Box[],
  type: new (value: Value) => Box,
  value: Value,
): Box {
  return value >= -128 && value <= 127 ? (cache[Number(value) + 128] ??= new type(value)) : new type(value);
}

/** Whether the arguments of `valueOf` or of a constructor select an overload that parses. */
export const selectsText = (args: readonly unknown[]): boolean =>
  args.length !== 1 || typeof args[0] === 'string' || args[0] == null;

/** The radix of `toString(value)` and `toString(value, radix)`. */
export function printRadix(args: readonly unknown[], method: string): number {
  checkCount(args.length, 1, 2, method);
  return args.length === 1 ? 10 : radixOrTen(intArg(args[1], method));
}

export function nonZero<T extends number | bigint>(divisor: T): T {
  if (!divisor) throw new ArithmeticException(divisionByZero);
  return divisor;
}

/** The system property's value as `decode` reads it; null if it is missing or malformed. */
export function decodeProperty<T>(type: IntegerType<T>, name: unknown, method: string): T | null {
  const text = properties.get(nullableStringArg(name, method) ?? '');
  try {
    return text ? decode(type, text, method) : null;
  } catch (error) {
    if (error instanceof NumberFormatException) return null;
    throw error;
  }
}

/** The two arguments of `max`, `min` and `sum`. JavaScript's `max` takes any number, and a third must not be lost. */
export function pairOf<T>(
  args: readonly unknown[],
  check: (value: unknown, method: string) => T,
  method: string,
): [T, T] {
  checkCount(args.length, 2, 2, method);
  return [check(args[0], method), check(args[1], method)];
}
