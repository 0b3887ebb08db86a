import { narrow, widen } from './words';

let oddPrimes: number[] = [];
let oddPrimesEnd = 0;

/** The odd primes below `end` at least, in order. Callers keep `end` to a few million, which bounds the table. */
function oddPrimesTo(end: number): readonly number[] {
  if (end > oddPrimesEnd) {
    const isComposite = new Uint8Array(end);
    [oddPrimes, oddPrimesEnd] = [[], end];
    for (let odd = 3; odd < end; odd += 2) {
      if (isComposite[odd]) continue;
      oddPrimes.push(odd);
      for (let multiple = odd * odd; multiple < end; multiple += 2 * odd) isComposite[multiple] = 1;
    }
  }
  return oddPrimes;
}

/**
 * For each of `count` odd numbers from `first` on, its least prime factor below `depth`, or 0 if it has none. A prime
 * below `depth` is its own factor.
 */
export function leastFactors(first: bigint, count: number, depth: number): Int32Array {
  const factors = new Int32Array(count);
  const primes = oddPrimesTo(depth);
  for (let start = 0, end = 0; primes[start] < depth; start = end) {
    // One long division serves as many primes as a double can hold the product of.
    let product = 1;
    while (primes[end] < depth && product * primes[end] < 2 ** 53) product *= primes[end++];
    const residue = narrow(first % widen(product));
    for (let index = start; index < end; index++) {
      const prime = primes[index];
      const gap = (prime - (residue % prime)) % prime;
      for (let at = (gap & 1 ? gap + prime : gap) / 2; at < count; at += prime) factors[at] ||= prime;
    }
  }
  return factors;
}
