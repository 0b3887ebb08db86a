// Testing for primes, and finding the next.
import { magnitudeBits, magnitudeOf } from '../../../internal/bits';
import { negativeStart } from '../../../internal/messages/math';
import { isLucasProbablePrime, isStrongProbablePrime } from '../../../internal/primality';
import { leastFactors } from '../../../internal/sieve';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import { checkWork } from './size';

const TEST_SHARE = 2 ** -11;
export const SEARCH_SHARE = 2 ** -13;

/** Sieving by one more prime pays while it costs less than the tests it saves, and a test's cost grows as bits³. */
export const sieveDepth = (bits: number): number => Math.min(Math.max((bits * bits) >> 3, 64), 2 ** 21);

/** The Baillie-PSW test, for an odd number above 3. */
export const passesTests = (candidate: bigint): boolean =>
  isStrongProbablePrime(candidate, 2n) && isLucasProbablePrime(candidate);

/** `factor` is what the sieve found for the candidate. */
const isPrimeGiven = (candidate: bigint, factor: number): boolean =>
  factor ? candidate === BigInt(factor) : passesTests(candidate);

export function isProbablePrime(value: bigint): boolean {
  const candidate = magnitudeOf(value);
  if (candidate < 3n || !(candidate & 1n)) return candidate === 2n;
  const [factor] = leastFactors(candidate, 1, 1000);
  if (!factor) checkWork('isProbablePrime', magnitudeBits(candidate), TEST_SHARE);
  return isPrimeGiven(candidate, factor);
}

export function nextProbablePrime(start: bigint): bigint {
  if (start < 0n) throw new ArithmeticException(negativeStart(start));
  if (start < 2n) return 2n;
  const bits = magnitudeBits(start);
  checkWork('nextProbablePrime', bits - 1, SEARCH_SHARE);
  for (let first = (start + 1n) | 1n; ; first += BigInt(4 * bits)) {
    const index = leastFactors(first, 2 * bits, sieveDepth(bits)).findIndex((factor, at) =>
      isPrimeGiven(first + BigInt(2 * at), factor),
    );
    if (index >= 0) return first + BigInt(2 * index);
  }
}
