import { magnitudeBits } from './bits';
import { widen } from './words';

/** The largest integer whose square does not exceed `value`, which is not negative. */
export function integerSquareRoot(value: bigint): bigint {
  const root = rootOrOneMore(value, magnitudeBits(value));
  return root * root > value ? root - 1n : root;
}

/**
 * The integer root, or one above it. `bits` is the value's length.
 *
 * A Newton step never lands below the root, and from an error of e it overshoots by about e² / (2 × root). So a first
 * guess that is right in just over half its bits needs one step, and that guess is the root of the top half.
 */
function rootOrOneMore(value: bigint, bits: number): bigint {
  // The double is within a quarter of the true root here.
  if (bits <= 100) return widen(Math.round(Math.sqrt(Number(value))));
  if (bits <= 190) return newtonStep(value, BigInt(Math.round(Math.sqrt(Number(value)))));
  const shift = (bits >> 2) - 2;
  const guess = rootOrOneMore(value >> widen(2 * shift), bits - 2 * shift) << widen(shift);
  return newtonStep(value, guess);
}

const newtonStep = (value: bigint, guess: bigint): bigint => (guess + value / guess) >> 1n;
