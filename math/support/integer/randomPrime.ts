// Random primes. A seeded Random gives the prime that it gives in Java and is left in the same state, so that a second
// prime matches too. That fixes what is drawn, and when: Java draws candidates, and a witness for each Miller-Rabin
// round that it runs. The figures here are therefore the JDK's, and the oracle checks them.
import { magnitudeBits } from '../../../internal/bits';
import { primeTooShort } from '../../../internal/messages/math';
import { isLucasProbablePrime, isStrongProbablePrime } from '../../../internal/primality';
import { leastFactors } from '../../../internal/sieve';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import { SEARCH_SHARE, sieveDepth } from './primes';
import { randomArg, randomBits, type RandomSource } from './random';
import { checkWork } from './size';

const SIEVED_FROM_BITS = 95;
const LUCAS_FROM_BITS = 100;
/** Java spends no witness on a candidate with a factor below these: when it sieves, and when it does not. */
const JAVA_SIEVE_DEPTH = 19200;
const JAVA_TRIAL_DEPTH = 42;

function drawWitness(candidate: bigint, source: RandomSource): bigint {
  for (;;) {
    const witness = randomBits(magnitudeBits(candidate), source);
    if (witness > 1n && witness < candidate) return witness;
  }
}

function passes(candidate: bigint, bits: number, certainty: number, source: RandomSource): boolean {
  const mostRounds = bits < LUCAS_FROM_BITS ? 50 : ([27, 15, 8, 4][bits >> 8] ?? 2);
  for (let round = 0; round < Math.min(certainty / 2, mostRounds); round++) {
    if (!isStrongProbablePrime(candidate, drawWitness(candidate, source))) return false;
  }
  return bits < LUCAS_FROM_BITS || isLucasProbablePrime(candidate);
}

function byDrawing(bits: number, certainty: number, source: RandomSource): bigint {
  for (;;) {
    let drawn = 0n;
    for (let filled = 0; filled < bits; filled += 32) drawn = (drawn << 32n) | BigInt(source.nextInt() >>> 0);
    const candidate = BigInt.asUintN(bits, drawn) | (1n << BigInt(bits - 1)) | (bits > 2 ? 1n : 0n);
    // 2, 3, 5 and 7 are all that fewer than four bits can give.
    if (bits < 4) return candidate;
    const isRuledOut = bits > 6 && leastFactors(candidate, 1, JAVA_TRIAL_DEPTH)[0];
    if (!isRuledOut && passes(candidate, bits, certainty, source)) return candidate;
  }
}

function bySieving(bits: number, certainty: number, source: RandomSource): bigint {
  const count = Math.floor(bits / 20) * 64;
  const top = 1n << BigInt(bits - 1);
  const draw = (): bigint => randomBits(bits, source) | top | 1n;
  for (let first = draw(); ; first = first < 2n * top ? first : draw()) {
    const factors = leastFactors(first, count, Math.max(sieveDepth(bits), JAVA_SIEVE_DEPTH));
    for (const [index, factor] of factors.entries()) {
      if (factor && factor < JAVA_SIEVE_DEPTH) continue;
      const candidate = first + BigInt(2 * index);
      if (factor) {
        // The deeper sieve has saved the test, but Java would have drawn for it.
        if (certainty > 0) drawWitness(candidate, source);
      } else if (passes(candidate, magnitudeBits(candidate), certainty, source)) {
        if (candidate < 2n * top) return candidate;
        break;
      }
    }
    first += BigInt(2 * count);
  }
}

export function randomPrime(bits: number, certainty: number, random: unknown, method: string): bigint {
  if (bits < 2) throw new ArithmeticException(primeTooShort);
  const source = randomArg(random, method);
  checkWork(method, bits, SEARCH_SHARE);
  return (bits < SIEVED_FROM_BITS ? byDrawing : bySieving)(bits, certainty, source);
}
