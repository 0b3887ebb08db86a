// BigDecimal's constructors, told apart by count and type.
import { badCharRange } from '../../../internal/messages/math';
import { NumberFormatException } from '../../../lang/NumberFormatException';
import { badArgument, checkCount, intArg, unbox } from '../../../lang/support/arguments/arguments';
import { charArrayArg, isArray } from '../../../lang/support/arguments/arrayArguments';
import { isInstanceOf } from '../../../lang/support/classes/classInfo';
import type { BigDecimal } from '../../BigDecimal';
import { BigInteger } from '../../BigInteger';
import { optionalContext } from '../contextArgument';
import { fromDoubleExactly } from './conversion';
import { parseDecimal, parseRange } from './parsing';
import { compact, instance, type Context } from './representation';
import { round } from './rounding';

const METHOD = 'new BigDecimal';

const contextAfter = (required: number, args: unknown[]): Context =>
  optionalContext(args.length, required, args[required], METHOD);

function fromText(text: string, hasRange: boolean, args: unknown[]): BigDecimal {
  const [offset, length] = hasRange ? [intArg(args[1], METHOD), intArg(args[2], METHOD)] : [0, text.length];
  const required = hasRange ? 3 : 1;
  checkCount(args.length, required, required + 1, METHOD);
  if (offset < 0 || length < 0 || offset + length > text.length) throw new NumberFormatException(badCharRange);
  return parseRange(text, offset, offset + length, () => contextAfter(required, args));
}

function integerArg(value: unknown): bigint {
  if (typeof value === 'bigint') return value;
  if (value instanceof BigInteger) return value.value;
  if (isInstanceOf(value, 'java.math.BigInteger')) return BigInt(`${value}`);
  throw badArgument(value, METHOD, 'a String, a number, a bigint, a BigInteger or a char[]');
}

export function decimalFromOne(value: unknown): BigDecimal {
  if (typeof value === 'string') return parseDecimal(value);
  if (typeof value === 'number') return fromDoubleExactly(value);
  const isInteger = typeof value === 'bigint' || value instanceof BigInteger;
  return isInteger ? instance(compact(integerArg(value)), 0) : decimalFrom(1, value);
}

/** `given` holds the constructor's parameters, of which it got `count`. */
export function decimalFrom(count: number, ...given: unknown[]): BigDecimal {
  checkCount(count, 1, 4, METHOD);
  const args = given.slice(0, count);
  if (typeof args[0] === 'string') return fromText(args[0], false, args);
  const first = unbox(args[0]);
  if (typeof first === 'number') {
    checkCount(args.length, 1, 2, METHOD);
    const { unscaled, places } = fromDoubleExactly(first);
    return round(unscaled, places, contextAfter(1, args));
  }
  if (isArray(first)) return fromText(charArrayArg(first, METHOD), args.length > 2, args);
  const unscaled = compact(integerArg(first));
  const hasScale = args.length > 2 || typeof unbox(args[1]) === 'number';
  return round(unscaled, hasScale ? intArg(args[1], METHOD) : 0, contextAfter(hasScale ? 2 : 1, args));
}
