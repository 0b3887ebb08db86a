// An integer as two's complement bits and bytes.
import { magnitudeBits, magnitudeOf, signOf } from '../../../internal/bits';
import { fromUnsignedBytes, toWords } from '../../../internal/bytes';
import * as messages from '../../../internal/messages/math';
import { lowWordOf, widen } from '../../../internal/words';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import { NumberFormatException } from '../../../lang/NumberFormatException';
import { intArg } from '../../../lang/support/arguments/arguments';
import { checkBits } from '../../../lang/support/arithmetic/limits';
import { checked, shiftLeft } from './size';

/** The bits that differ from the sign bit. */
export const withoutSign = (value: bigint): bigint => (value < 0n ? ~value : value);

export const bitLength = (value: bigint): number => magnitudeBits(withoutSign(value));

export function bitAddressArg(value: unknown, method: string): number {
  const address = intArg(value, method);
  if (address < 0) throw new ArithmeticException(messages.negativeBitAddress);
  return address;
}

export const testBit = (value: bigint, address: number): boolean =>
  ((address < 32 ? lowWordOf(value) >> address : lowWordOf(value >> widen(address))) & 1) === 1;

export const flipBit = (value: bigint, address: number): bigint => checked(value ^ shiftLeft(1n, address));

export const fitsSigned = (value: bigint, bits: number): boolean => BigInt.asIntN(bits, value) === value;

/** The value, if the primitive `type` of `bits` bits holds it. */
export function exactly(value: bigint, bits: number, type: string): bigint {
  if (!fitsSigned(value, bits)) throw new ArithmeticException(messages.outOfRange(type));
  return value;
}

export function hashOfInteger(value: bigint): number {
  const hash = toWords(magnitudeOf(value)).reduce((sum, word) => (Math.imul(sum, 31) + word) | 0, 0);
  return Math.imul(hash, signOf(value));
}

export function fromMagnitude(bytes: Uint8Array): bigint {
  const start = bytes.findIndex((byte) => byte !== 0);
  if (start < 0) return 0n;
  checkBits(8 * (bytes.length - start) - (Math.clz32(bytes[start]) - 24));
  return fromUnsignedBytes(bytes.subarray(start));
}

export function fromTwosComplement(bytes: Uint8Array): bigint {
  return bytes[0] > 127 ? checked(~fromMagnitude(bytes.map((byte) => ~byte))) : fromMagnitude(bytes);
}

export function fromSignAndMagnitude(signum: number, bytes: Uint8Array): bigint {
  const magnitude = fromMagnitude(bytes);
  if (magnitude && !signum) throw new NumberFormatException(messages.signumMismatch);
  return signum < 0 ? -magnitude : magnitude;
}
