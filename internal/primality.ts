// Tests for odd numbers above 3.
import { lowestSetBit } from './bits';
import { modularPower, reducerFor } from './modularPower';
import { integerSquareRoot } from './squareRoot';

/** The Miller-Rabin test: a prime passes to every base, and a composite to at most a quarter of them. */
export function isStrongProbablePrime(candidate: bigint, base: bigint): boolean {
  const minusOne = candidate - 1n;
  const twos = lowestSetBit(minusOne);
  let power = modularPower(base, minusOne >> BigInt(twos), candidate);
  if (power === 1n) return true;
  for (let squarings = 1; squarings < twos && power !== minusOne; squarings++) power = (power * power) % candidate;
  return power === minusOne;
}

/** The Jacobi symbol (top / bottom), for an odd, positive bottom. */
function jacobi(top: bigint, bottom: bigint): number {
  let sign = 1;
  for (top %= bottom; top; [top, bottom] = [bottom % top, top]) {
    for (; !(top & 1n); top >>= 1n) if ((bottom & 7n) === 3n || (bottom & 7n) === 5n) sign = -sign;
    if (top & bottom & 2n) sign = -sign;
  }
  return bottom === 1n ? sign : 0;
}

/**
 * The extra strong Lucas test, with Q = 1 and the least P for which P² - 4 is not a square modulo the candidate. No
 * composite is known to pass both this and Miller-Rabin to base 2, and none below 2^64 does.
 */
export function isLucasProbablePrime(candidate: bigint): boolean {
  // A square has no such P.
  if (integerSquareRoot(candidate) ** 2n === candidate) return false;
  let p = 3n;
  for (let symbol; (symbol = jacobi(p * p - 4n, candidate)) !== -1; p++) if (!symbol) return candidate === p + 2n;

  const reduce = reducerFor(candidate);
  const twos = lowestSetBit(candidate + 1n);
  const [minusTwo, minusP] = [candidate - 2n, candidate - p];
  // The ladder keeps V(k) and V(k+1), by V(2k) = V(k)² - 2 and V(2k+1) = V(k)·V(k+1) - P.
  let [v, next] = [2n, p];
  for (const bit of ((candidate + 1n) >> BigInt(twos)).toString(2)) {
    const between = reduce(v * next + minusP);
    [v, next] = bit === '1' ? [between, reduce(next * next + minusTwo)] : [reduce(v * v + minusTwo), between];
  }
  // U(k) is zero exactly when 2·V(k+1) = P·V(k).
  if ((v === 2n || v === minusTwo) && (2n * next - p * v) % candidate === 0n) return true;
  for (let doublings = 0; doublings < twos - 1; doublings++, v = reduce(v * v + minusTwo)) if (!v) return true;
  return false;
}
