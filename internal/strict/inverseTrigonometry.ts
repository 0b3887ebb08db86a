// From a sine, a cosine, a slope or a point to its angle.
import { hasMinusSign } from '../ieeeBits';
import { head, polynomial, sizeOf } from './parts';

const RIGHT_ANGLE = Math.PI / 2;
/** What π/2 exceeds its double by. */
const RIGHT_ANGLE_TAIL = 6.123233995736766e-17;

const ARCSINE_NUMERATOR = [
  0.16666666666666666, -0.3255658186224009, 0.20121253213486293, -0.04005553450067941, 0.0007915349942898145,
  3.479331075960212e-5,
];
const ARCSINE_DENOMINATOR = [1, -2.403394911734414, 2.0209457602335057, -0.6882839716054533, 0.07703815055590194];

// The coefficients of x³, x⁷ …, and those of x⁵, x⁹ ….
const ARCTANGENT_FIT = [
  0.3333333333333293, 0.14285714272503466, 0.09090887133436507, 0.06661073137387531, 0.049768779946159324,
  0.016285820115365782,
];
const ARCTANGENT_FIT_BETWEEN = [
  -0.19999999999876483, -0.11111110405462356, -0.0769187620504483, -0.058335701337905735, -0.036531572744216916,
];

/** asin(x) / x - 1, from the square of an x of at most ½. */
const arcsineExcess = (square: number): number =>
  (square * polynomial(square, ARCSINE_NUMERATOR)) / polynomial(square, ARCSINE_DENOMINATOR);

/** What the root of `square` exceeds the first 21 bits of `root` by. */
const rootTail = (square: number, root: number): number => (square - head(root) * head(root)) / (root + head(root));

export function asin(x: number): number {
  const magnitude = Math.abs(x);
  if (magnitude < 0.5) return sizeOf(x) < 0x3e400000 ? x : x + x * arcsineExcess(x * x);
  if (!(magnitude < 1)) return magnitude === 1 ? x * RIGHT_ANGLE : NaN;
  // asin x = π/2 - 2 asin √((1 - x) / 2)
  const square = (1 - magnitude) * 0.5;
  const root = Math.sqrt(square);
  const excess = root * arcsineExcess(square);
  if (sizeOf(x) >= 0x3fef3333) return Math.sign(x) * (RIGHT_ANGLE - (2 * (root + excess) - RIGHT_ANGLE_TAIL));
  const small = 2 * excess - (RIGHT_ANGLE_TAIL - 2 * rootTail(square, root));
  return Math.sign(x) * (RIGHT_ANGLE / 2 - (small - (RIGHT_ANGLE / 2 - 2 * head(root))));
}

export function acos(x: number): number {
  const magnitude = Math.abs(x);
  if (magnitude < 0.5) return RIGHT_ANGLE - (x - (RIGHT_ANGLE_TAIL - x * arcsineExcess(x * x)));
  if (!(magnitude < 1)) return x === 1 ? 0 : x === -1 ? Math.PI : NaN;
  const square = (1 - magnitude) * 0.5;
  const root = Math.sqrt(square);
  const excess = root * arcsineExcess(square);
  return x < 0
    ? Math.PI - 2 * (root + (excess - RIGHT_ANGLE_TAIL))
    : 2 * (head(root) + (excess + rootTail(square, root)));
}

/** x - atan x, for an x below 7/16. */
function arctangentShortfall(x: number): number {
  const square = x * x;
  const fourth = square * square;
  return x * (square * polynomial(fourth, ARCTANGENT_FIT) + fourth * polynomial(fourth, ARCTANGENT_FIT_BETWEEN));
}

/** The angle `high + low`, turned further by a small slope. */
const turned = (high: number, low: number, slope: number): number => high - (arctangentShortfall(slope) - low - slope);

/** Measures from the nearest of the slopes ½, 1, 3/2 and ∞. */
function steepArctangent(x: number): number {
  if (x < 11 / 16) return turned(0.4636476090008061, 2.2698777452961687e-17, (2 * x - 1) / (2 + x));
  if (x < 19 / 16) return turned(RIGHT_ANGLE / 2, RIGHT_ANGLE_TAIL / 2, (x - 1) / (x + 1));
  if (x < 39 / 16) return turned(0.982793723247329, 1.3903311031230998e-17, (x - 1.5) / (1 + 1.5 * x));
  return turned(RIGHT_ANGLE, RIGHT_ANGLE_TAIL, -1 / x);
}

export function atan(x: number): number {
  if (sizeOf(x) < 0x3e200000) return x;
  return Math.abs(x) < 7 / 16 ? x - arctangentShortfall(x) : Math.sign(x) * steepArctangent(Math.abs(x));
}

/** The angle of a point above the x axis or on it. */
function upperAngle(y: number, x: number): number {
  const isLeft = hasMinusSign(x);
  if (y === Infinity) return Number.isFinite(x) ? RIGHT_ANGLE : ((isLeft ? 3 : 1) * Math.PI) / 4;
  if (y === 0 || !Number.isFinite(x)) return isLeft ? Math.PI : 0;
  if (x === 0) return RIGHT_ANGLE;
  const angle = atan(Math.abs(y / x));
  return isLeft ? Math.PI - (angle - 2 * RIGHT_ANGLE_TAIL) : angle;
}

export function atan2(y: number, x: number): number {
  if (x !== x || y !== y) return NaN;
  return hasMinusSign(y) ? -upperAngle(-y, x) : upperAngle(y, x);
}
