// The Chudnovsky series, summed by binary splitting so that the work is a few multiplications of the whole size.
import { powerOfTen } from './powersOfTen';
import { integerSquareRoot } from './squareRoot';

const DIGITS_PER_TERM = 14;

/**
 * For the terms from `from` up to `to`: the product of their ratios to the term before, as p / q, and their sum
 * relative to the term before the first, as t / q.
 */
function split(from: bigint, to: bigint): [p: bigint, q: bigint, t: bigint] {
  if (to - from === 1n) {
    const p = -(6n * from - 5n) * (2n * from - 1n) * (6n * from - 1n);
    return [p, (640320n ** 3n / 24n) * from ** 3n, p * (545140134n * from + 13591409n)];
  }
  const middle = (from + to) / 2n;
  const [leftP, leftQ, leftT] = split(from, middle);
  const [rightP, rightQ, rightT] = split(middle, to);
  return [leftP * rightP, leftQ * rightQ, leftT * rightQ + leftP * rightT];
}

/** π × 10^places, within 2. */
function nearPi(places: number): bigint {
  const [, q, t] = split(1n, BigInt(Math.ceil(places / DIGITS_PER_TERM) + 2));
  return (426880n * integerSquareRoot(10005n * powerOfTen(places) ** 2n) * q) / (13591409n * q + t);
}

/** π × 10^places, truncated. */
export function truncatedPi(places: number): bigint {
  // The extra digits absorb the error, unless they are a run of nines or zeros; then more are needed.
  for (let extra = 4; ; extra *= 2) {
    const near = nearPi(places + extra);
    const low = (near - 2n) / powerOfTen(extra);
    if (low === (near + 2n) / powerOfTen(extra)) return low;
  }
}
