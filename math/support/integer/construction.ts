// BigInteger's constructors, told apart by count and type.
import { badSignum, zeroLength } from '../../../internal/messages/math';
import { NumberFormatException } from '../../../lang/NumberFormatException';
import { badArgument, checkCount, intArg, stringArg, unbox } from '../../../lang/support/arguments/arguments';
import { byteArrayArg, checkSlice, isByteArray } from '../../../lang/support/arguments/arrayArguments';
import { fromSignAndMagnitude, fromTwosComplement } from './binary';
import { randomArg, randomBits } from './random';
import { randomPrime } from './randomPrime';
import { checked } from './size';
import { parseBigInteger } from './text';

const METHOD = 'new BigInteger';

/** The whole array, or the part that an offset and a length select. */
function sliceOf(bytes: Uint8Array, range: unknown[]): Uint8Array {
  if (!range.length) return bytes;
  const [offset, length] = range.map((each) => intArg(each, METHOD));
  checkSlice(offset, length, bytes.length);
  return bytes.subarray(offset, offset + length);
}

function fromBytes([array, ...range]: unknown[]): bigint {
  const bytes = byteArrayArg(array, METHOD);
  if (!bytes.length) throw new NumberFormatException(zeroLength);
  return fromTwosComplement(sliceOf(bytes, range));
}

function fromSignum([sign, array, ...range]: unknown[]): bigint {
  const signum = intArg(sign, METHOD);
  if (signum < -1 || signum > 1) throw new NumberFormatException(badSignum);
  return fromSignAndMagnitude(signum, sliceOf(byteArrayArg(array, METHOD), range));
}

export function integerFromOne(value: unknown): bigint {
  if (typeof value === 'bigint') return checked(value);
  if (typeof value === 'string') return parseBigInteger(value, 10);
  if (!isByteArray(value)) throw badArgument(value, METHOD, 'a String, a byte[] or a bigint');
  return fromBytes([value]);
}

/** `given` holds the constructor's parameters, of which it got `count`, and not just one. */
export function integerFrom(count: number, ...given: unknown[]): bigint {
  checkCount(count, 1, 4, METHOD);
  const args = given.slice(0, count);
  const [first, second, third] = args;
  const startsWithInt = typeof unbox(first) === 'number';
  if (args.length === 2) {
    if (!startsWithInt) return parseBigInteger(stringArg(first, METHOD), intArg(second, METHOD));
    return isByteArray(second) ? fromSignum(args) : randomBits(intArg(first, METHOD), randomArg(second, METHOD));
  }
  if (args.length === 4) return fromSignum(args);
  return startsWithInt ? randomPrime(intArg(first, METHOD), intArg(second, METHOD), third, METHOD) : fromBytes(args);
}
