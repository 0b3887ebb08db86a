import { fromUnsignedBytes } from '../../../internal/bytes';
import { negativeBitCount } from '../../../internal/messages/math';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { badArgument } from '../../../lang/support/arguments/arguments';
import { checkBits } from '../../../lang/support/arithmetic/limits';

/** What is asked of a `java.util.Random`. Any object with these methods will do. */
export interface RandomSource {
  nextBytes(bytes: Int8Array): void;
  nextInt(): number;
}

export function randomArg(value: unknown, method: string): RandomSource {
  if (typeof (value as RandomSource | null)?.nextBytes !== 'function') throw badArgument(value, method, 'a Random');
  return value as RandomSource;
}

/** A uniform value below 2^bits, from the bytes that Java would draw. */
export function randomBits(bits: number, source: RandomSource): bigint {
  if (bits < 0) throw new IllegalArgumentException(negativeBitCount);
  if (bits === 0) return 0n;
  checkBits(bits);
  const bytes = new Int8Array(Math.ceil(bits / 8));
  source.nextBytes(bytes);
  return BigInt.asUintN(bits, fromUnsignedBytes(new Uint8Array(bytes.buffer)));
}
