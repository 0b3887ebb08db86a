// Sine, cosine and tangent. Each kernel takes an angle of at most π/4 as the sum of `x` and a far smaller `low`.
import { wordsToDouble } from '../ieeeBits';
import { head, polynomial, sizeOf } from './parts';
import { reduce } from './quadrant';

const EIGHTH_TURN_SIZE = 0x3fe921fb;
const EIGHTH_TURN_TAIL = 3.061616997868383e-17;

const SINE_CUBIC = -0.16666666666666632;
const SINE_FIT = [
  0.00833333333332249, -0.0001984126982985795, 2.7557313707070068e-6, -2.5050760253406863e-8, 1.58969099521155e-10,
];
const COSINE_FIT = [
  0.0416666666666666, -0.001388888888887411, 2.480158728947673e-5, -2.7557314351390663e-7, 2.087572321298175e-9,
  -1.1359647557788195e-11,
];
const TANGENT_CUBIC = 0.3333333333333341;
// The coefficients of x⁵, x⁹ …, and those of x⁷, x¹¹ ….
const TANGENT_FIT = [
  0.13333333333320124, 0.021869488294859542, 0.0035920791075913124, 0.0005880412408202641, 7.817944429395571e-5,
  -1.8558637485527546e-5,
];
const TANGENT_FIT_BETWEEN = [
  0.05396825397622605, 0.0088632398235993, 0.0014562094543252903, 0.0002464631348184699, 7.140724913826082e-5,
  2.590730518636337e-5,
];

const isTinyAngle = (x: number): boolean => sizeOf(x) < 0x3e400000;

function sineKernel(x: number, low?: number): number {
  if (isTinyAngle(x)) return x;
  const square = x * x;
  const cube = square * x;
  const rest = polynomial(square, SINE_FIT);
  if (low === undefined) return x + cube * (SINE_CUBIC + square * rest);
  return x - (square * (0.5 * low - cube * rest) - low - cube * SINE_CUBIC);
}

function cosineKernel(x: number, low: number): number {
  if (isTinyAngle(x)) return 1;
  const size = sizeOf(x);
  const square = x * x;
  // About x/4 is taken from both 1 and x²/2, which it leaves exact, so that the last subtraction loses less.
  const shift = size < 0x3fd33333 ? 0 : size > 0x3fe90000 ? 0.28125 : wordsToDouble(size - 0x200000, 0);
  return 1 - shift - (0.5 * square - shift - (square * (square * polynomial(square, COSINE_FIT)) - x * low));
}

/** The tangent less `x`. */
function tangentExcess(x: number, low: number): number {
  const square = x * x;
  const cube = square * x;
  const fourth = square * square;
  const rest = polynomial(fourth, TANGENT_FIT) + square * polynomial(fourth, TANGENT_FIT_BETWEEN);
  return low + square * (cube * rest + low) + TANGENT_CUBIC * cube;
}

/** -1 / (x + low), refined by one step in which the main product is exact. */
function negativeReciprocal(x: number, low: number): number {
  const divisor = head(x + low);
  const quotient = -1 / (x + low);
  const short = head(quotient);
  return short + quotient * (1 + short * divisor + short * (low - (divisor - x)));
}

/** The tangent, or after an odd number of quarter turns its negative reciprocal. */
function tangentKernel(x: number, low: number, isOdd: boolean): number {
  const size = sizeOf(x);
  if (size < 0x3e300000) return isOdd ? negativeReciprocal(x, low) : x;
  if (size < 0x3fe59428) return isOdd ? negativeReciprocal(x, tangentExcess(x, low)) : x + tangentExcess(x, low);
  // Beyond 0.6744 the fit is for what is missing from π/4.
  const sign = Math.sign(x);
  const missing = Math.PI / 4 - sign * x + (EIGHTH_TURN_TAIL - sign * low);
  const excess = tangentExcess(missing, 0);
  const tangent = missing + excess;
  const one = isOdd ? -1 : 1;
  return sign * (one - 2 * (missing - ((tangent * tangent) / (tangent + one) - excess)));
}

/** The sine of a magnitude beyond π/4 and some further quarter turns. */
function sineAfter(x: number, extraTurns: number): number {
  if (!Number.isFinite(x)) return NaN;
  const [turns, high, low] = reduce(Math.abs(x));
  const value = (turns + extraTurns) & 1 ? cosineKernel(high, low) : sineKernel(high, low);
  return (turns + extraTurns) & 2 ? -value : value;
}

export const sin = (x: number): number =>
  sizeOf(x) <= EIGHTH_TURN_SIZE ? sineKernel(x) : Math.sign(x) * sineAfter(x, 0);

export const cos = (x: number): number => (sizeOf(x) <= EIGHTH_TURN_SIZE ? cosineKernel(x, 0) : sineAfter(x, 1));

export function tan(x: number): number {
  if (sizeOf(x) <= EIGHTH_TURN_SIZE) return tangentKernel(x, 0, false);
  if (!Number.isFinite(x)) return NaN;
  const [turns, high, low] = reduce(Math.abs(x));
  return Math.sign(x) * tangentKernel(high, low, (turns & 1) === 1);
}
