// An angle as whole quarter turns and a remainder of at most π/4.
import { powerOfTwo } from '../binaryRounding';
import { scalb } from '../floatArithmetic';
import { exponentOf } from '../ieeeBits';
import { truncatedPi } from '../pi';
import { powerOfTen } from '../powersOfTen';
import { sizeOf } from './parts';

/** The remainder is `high + low`. Only the last two bits of `turns` count. */
export type Reduced = readonly [turns: number, high: number, low: number];

// π/2 in pieces of 33 bits, each with all that follows it.
const PIECES = [1.5707963267341256, 6.077100506303966e-11, 2.0222662487111665e-21];
const TAILS = [6.077100506506192e-11, 2.0222662487959506e-21, 8.4784276603689e-32];
/** How many leading bits may cancel before the next piece is needed. */
const CANCELLED_AT_MOST = [16, 49];

/** π/2 in base 2^24, with the first digit's unit at 2^-23. */
const HALF_PI_DIGITS = [0xc90fda, 0xa22168, 0xc234c4, 0xc6628b, 0x80dc1c];
const TWO_OVER_PI_LENGTH = 66;
let twoOverPi: bigint | undefined;

/** The digit of 2/π in base 2^24 whose unit is 2^(-24 (index + 1)). */
function twoOverPiDigit(index: number): bigint {
  twoOverPi ??= ((2n * powerOfTen(500)) << BigInt(24 * TWO_OVER_PI_LENGTH)) / truncatedPi(500);
  return BigInt.asUintN(24, twoOverPi >> BigInt(24 * (TWO_OVER_PI_LENGTH - 1 - index)));
}

/** Most significant first. */
function digitsOf(value: bigint): number[] {
  const digits = [];
  for (; value; value >>= 24n) digits.unshift(Number(BigInt.asUintN(24, value)));
  return digits;
}

function reduceOneTurn(x: number): Reduced {
  const piece = sizeOf(x) === sizeOf(Math.PI / 2) ? 1 : 0;
  const rest = x - PIECES[0] - piece * PIECES[1];
  const high = rest - TAILS[piece];
  return [1, high, rest - high - TAILS[piece]];
}

/** Cody and Waite's way: below 2^20 turns, their product with a piece is exact. */
function reduceMedium(x: number): Reduced {
  const turns = (x * (2 / Math.PI) + 0.5) | 0;
  let rest = x - turns * PIECES[0];
  let tail = turns * TAILS[0];
  const mayCancel = turns >= 32 || sizeOf(x) === sizeOf(turns * (Math.PI / 2));
  for (let piece = 1; mayCancel && exponentOf(x) - exponentOf(rest - tail) > CANCELLED_AT_MOST[piece - 1]; piece++) {
    const step = turns * PIECES[piece];
    tail = turns * TAILS[piece] - (rest - (rest - step) - step);
    rest -= step;
  }
  return [turns, rest - tail, rest - (rest - tail) - tail];
}

/** `fraction` × 2^-places quarter turns in radians, summed by columns from the least. */
function inRadians(fraction: bigint, places: number): [high: number, low: number] {
  const digits = digitsOf(fraction);
  const columns = digits.map((_, column) => {
    const sum = HALF_PI_DIGITS.reduce((total, digit, index) => total + digit * (digits[column - index] ?? 0), 0);
    return sum * powerOfTwo(24 * (digits.length - 1 - column) - places - 23);
  });
  const high = columns.reduceRight((total, column) => total + column);
  return [high, columns.reduce((total, column) => total + column, -high)];
}

/**
 * Payne and Hanek's way: x × 2/π by long multiplication in base 2^24, without the leading columns, which are whole
 * turns. Exact arithmetic would be simpler, but the last bit of a result can depend on which columns are left off.
 */
function reduceLarge(x: number): Reduced {
  const exponent = exponentOf(x) - 23;
  const digits = digitsOf(BigInt(scalb(x, 48 - exponent))).map(BigInt);
  const first = Math.max(((exponent - 3) / 24) | 0, 0);
  for (let last = first + 4; ;) {
    let product = 0n;
    for (let column = first; column <= last; column++) {
      product = digits.reduce((total, digit, index) => total + digit * twoOverPiDigit(column - index), product << 24n);
    }
    const places = 24 * (last + 1) - exponent;
    const fraction = BigInt.asIntN(places, product);
    const magnitude = fraction < 0n ? -fraction : fraction;
    // With fewer than five digits of the fraction, too many have cancelled.
    const lacking = 5 - digitsOf(magnitude).length;
    if (lacking > 0) {
      last += lacking;
      continue;
    }
    const turns = Number(((product - fraction) >> BigInt(places)) & 3n);
    const [high, low] = inRadians(magnitude, places);
    return fraction < 0n ? [turns, -high, -low] : [turns, high, low];
  }
}

/** For a positive, finite angle beyond π/4. */
export function reduce(x: number): Reduced {
  const size = sizeOf(x);
  if (size < 0x4002d97c) return reduceOneTurn(x);
  return size <= 0x413921fb ? reduceMedium(x) : reduceLarge(x);
}
