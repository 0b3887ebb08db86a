import { badArgument, booleanArg, isInt, longArg } from '../../lang/support/arguments/arguments';
import { highHalf, joinHalves, lowHalf } from './halves';

/** A value of the npm package `long`, or a plain copy of one. */
export interface LongJs {
  readonly low: number;
  readonly high: number;
  readonly unsigned?: boolean;
}

/** Reads a long.js value. An unsigned one gives 0 to 2^64 - 1. */
export function fromLongJs(value: LongJs): bigint {
  if (!isInt(value?.low) || !isInt(value.high)) throw badArgument(value, 'fromLongJs', 'a long.js value');
  const signed = joinHalves(value.low, value.high);
  return value.unsigned ? BigInt.asUintN(64, signed) : signed;
}

function unsignedArg(value: unknown): bigint {
  const integer = Number.isSafeInteger(value) ? BigInt(value as number) : value;
  if (typeof integer === 'bigint' && BigInt.asUintN(64, integer) === integer) return integer;
  throw badArgument(value, 'toLongJs', 'an integer from 0 to 2^64 - 1');
}

/**
 * Makes a long.js value. One that does not fit throws, where long.js would wrap it.
 *
 * @param longClass The `Long` that the package `long` exports; javalib does not depend on it.
 */
export function toLongJs<T>(
  value: bigint | number,
  longClass: { fromBits(low: number, high: number, unsigned?: boolean): T },
  unsigned = false,
): T {
  const long = booleanArg(unsigned, 'toLongJs') ? unsignedArg(value) : longArg(value, 'toLongJs');
  if (typeof longClass?.fromBits !== 'function') throw badArgument(longClass, 'toLongJs', "long.js's Long class");
  return longClass.fromBits(lowHalf(long), highHalf(long), unsigned);
}
