// Greatest common divisors and modular inverses.
//
// The quotients of Euclid's algorithm depend mostly on the leading bits. So a run of steps is worked out on those
// alone, as a matrix, and applied to the whole numbers at once: on doubles for a few words (Lehmer), and recursively
// for many (half-gcd). A run may end with a wrong quotient. That is harmless, because any matrix of determinant ±1
// keeps the gcd; signs and order are simply put right afterwards.
import { magnitudeBits, magnitudeOf } from './bits';
import { narrow, widen } from './words';

/** Two numbers, `[a, b]` with a ≥ b ≥ 0, and then any further pairs that undergo the same steps. */
type Pairs = bigint[];

/** Takes (a, b) to (m0·a + m2·b, m1·a + m3·b). */
type Matrix = bigint[];

const RECURSION_BITS = 6000;
const LEADING_BITS = 52;

function apply(pairs: Pairs, [m0, m1, m2, m3]: Matrix): void {
  for (let index = 0; index < pairs.length; index += 2) {
    const a = pairs[index];
    const b = pairs[index + 1];
    pairs[index] = m0 * a + m2 * b;
    pairs[index + 1] = m1 * a + m3 * b;
  }
  if (pairs[0] < 0n) apply(pairs, [-1n, 0n, 0n, 1n]);
  else if (pairs[1] < 0n) apply(pairs, [1n, 0n, 0n, -1n]);
  else if (pairs[0] < pairs[1]) apply(pairs, [0n, 1n, 1n, 0n]);
}

function divisionStep(pairs: Pairs): void {
  const quotient = pairs[0] / pairs[1];
  for (let index = 0; index < pairs.length; index += 2) {
    const remainder = pairs[index] - quotient * pairs[index + 1];
    pairs[index] = pairs[index + 1];
    pairs[index + 1] = remainder;
  }
}

/** The steps that leading bits `a` and `b` vouch for: those taken while the remainder outweighs the matrix. */
function lehmerMatrix(a: number, b: number): Matrix | null {
  let [m0, m1, m2, m3] = [1, 0, 0, 1];
  while (b > 0) {
    const quotient = Math.floor(a / b);
    const remainder = a - quotient * b;
    const next1 = m0 - quotient * m1;
    const next3 = m2 - quotient * m3;
    if (remainder < Math.abs(next3)) break;
    a = b;
    b = remainder;
    m0 = m1;
    m1 = next1;
    m2 = m3;
    m3 = next3;
  }
  return m2 ? [widen(m0), widen(m1), widen(m2), widen(m3)] : null;
}

/** The steps that take a pair down to half its length, or null if it is there already. */
function halvingMatrix(a: bigint, b: bigint, halfBits: number): Matrix | null {
  if (!(b >> BigInt(halfBits))) return null;
  const pairs = [a, b, 1n, 0n, 0n, 1n];
  reduce(pairs, halfBits);
  return pairs.slice(2);
}

/** Takes steps until b has at most `targetBits` bits. */
function reduce(pairs: Pairs, targetBits: number): void {
  const target = 1n << BigInt(targetBits);
  let bits = magnitudeBits(pairs[0]);
  while (pairs[1] >= target) {
    const [a, b] = pairs;
    // A quarter at a time, so that the leading part is at most half of the whole and the recursion ends.
    const gain = Math.min(bits - targetBits, bits >> 2);
    const recurses = gain > RECURSION_BITS / 4;
    const dropped = Math.max(bits - (recurses ? 2 * gain : LEADING_BITS), 0);
    const shift = widen(dropped);
    const matrix = recurses
      ? halvingMatrix(a >> shift, b >> shift, gain)
      : lehmerMatrix(narrow(a >> shift), narrow(b >> shift));
    if (matrix) apply(pairs, matrix);
    if ((!matrix || pairs[0] >= a) && pairs[1]) divisionStep(pairs);
    const leading = pairs[0] >> shift;
    bits = leading ? dropped + magnitudeBits(leading) : magnitudeBits(pairs[0]);
  }
}

export function gcd(first: bigint, second: bigint): bigint {
  const [a, b] = [magnitudeOf(first), magnitudeOf(second)];
  const pairs = a < b ? [b, a] : [a, b];
  reduce(pairs, LEADING_BITS);
  if (!pairs[1]) return pairs[0];
  let divisor = narrow(pairs[1]);
  for (let rest = narrow(pairs[0] % pairs[1]); rest;) [divisor, rest] = [rest, divisor % rest];
  return widen(divisor);
}

/** The x in [0, modulus) with value·x ≡ 1, or null if there is none. `value` is in that range too. */
export function modularInverse(value: bigint, modulus: bigint): bigint | null {
  // Throughout, each of the first pair is `value` times its partner in the second, modulo `modulus`.
  const pairs = [modulus, value, 0n, 1n];
  reduce(pairs, 0);
  if (pairs[0] !== 1n) return null;
  const inverse = pairs[2] % modulus;
  return inverse < 0n ? inverse + modulus : inverse;
}
