import { magnitudeBits } from './bits';

export type Reducer = (value: bigint) => bigint;

/** Below this, one division beats the calls that folding makes; above the other, division is itself sub-quadratic. */
const FOLDING_BITS = { least: 900, most: 12000 };

/**
 * Reduces products of residues modulo `modulus`.
 *
 * Engines multiply about twice as fast as they divide, word for word. So a product is folded instead: its bits above
 * place k are multiplied by 2^k mod modulus and added to those below, which halves its excess length each time.
 */
export function reducerFor(modulus: bigint): Reducer {
  const bits = magnitudeBits(modulus);
  if (bits < FOLDING_BITS.least || bits > FOLDING_BITS.most) return (value) => value % modulus;
  const folds: { place: number; shift: bigint; factor: bigint }[] = [];
  for (let excess = bits >> 1; excess >= 400; excess >>= 1) {
    const place = bits + excess;
    folds.push({ place, shift: BigInt(place), factor: (1n << BigInt(place)) % modulus });
  }
  return (value) => {
    for (const { place, shift, factor } of folds) value = BigInt.asUintN(place, value) + (value >> shift) * factor;
    return value % modulus;
  };
}

/** base^exponent modulo a positive modulus, for a base in [0, modulus) and an exponent that is not negative. */
export function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const reduce = reducerFor(modulus);
  const bits = exponent.toString(2);
  // A window of w bits costs 2^(w-1) multiplications to prepare, and then one for each w + 1 bits of the exponent.
  const width = [24, 80, 240, 672].filter((length) => bits.length > length).length + (bits.length > 18 ? 2 : 1);
  const oddPowers = [base];
  const square = width > 1 ? reduce(base * base) : 0n;
  while (oddPowers.length < 1 << (width - 1)) oddPowers.push(reduce(oddPowers[oddPowers.length - 1] * square));

  let result = 1n % modulus;
  for (let start = 0; start < bits.length;) {
    const isWindow = bits[start] === '1';
    const end = isWindow ? bits.lastIndexOf('1', start + width - 1) + 1 : start + 1;
    for (let bit = start; bit < end; bit++) result = reduce(result * result);
    if (isWindow) result = reduce(result * oddPowers[parseInt(bits.slice(start, end), 2) >> 1]);
    start = end;
  }
  return result;
}
