// x^y as 2^(y log₂ x), with the logarithm and the product each carried in two doubles, and the cube root.
import { powerOfTwo } from '../binaryRounding';
import { scalb } from '../floatArithmetic';
import { hasMinusSign, highWord, lowWord, wordsToDouble } from '../ieeeBits';
import { expCorrection } from './exponential';
import { trueExponent } from './logarithm';
import { head, polynomial, sizeOf } from './parts';

/** The sum of a number of 21 bits and a much smaller one. */
type Split = readonly [high: number, low: number];

const LOG_FIT = [
  0.5999999999999946, 0.4285714285785502, 0.33333332981837743, 0.272728123808534, 0.23066074577556175,
  0.20697501780033842,
];

// 2 / (3 ln 2), whole and in two parts.
const FACTOR = 0.9617966939259756;
const FACTOR_HEAD = 0.9617967009544373;
const FACTOR_TAIL = -7.028461650952758e-9;
const LOG2_THREE_HALVES: Split = [0.5849624872207642, 1.350039202129749e-8];
const LOG2_ONE: Split = [0, 0];
const LOG2E_HEAD = 1.4426950216293335;
const LOG2E_TAIL = 1.9259629911266175e-8;
const SHORT_LN2_HEAD = 0.6931471824645996;
const SHORT_LN2_TAIL = -1.904654299957768e-9;
/** How far below 1024 the logarithm of the least number that overflows is. */
const OVERFLOW_MARGIN = 8.008566259537294e-17;

/** log₂ x for an x within 2^-20 of 1, where four terms of the series are enough. */
function log2NearOne(x: number): Split {
  const t = x - 1;
  const large = LOG2E_HEAD * t;
  const small = t * LOG2E_TAIL - t * t * (0.5 - t * (1 / 3 - t * 0.25)) * Math.LOG2E;
  const high = head(large + small);
  return [high, small - (high - large)];
}

function log2(x: number): Split {
  let exponent = trueExponent(x);
  const place = highWord(scalb(x, -exponent)) & 0xfffff;
  // The significand is measured from 1 up to √1.5, from 1.5 up to √3, and from 2 beyond.
  if (place >= 0xbb67a) exponent++;
  const isMiddle = place > 0x3988e && place < 0xbb67a;
  const centre = isMiddle ? 1.5 : 1;
  const [centreHigh, centreLow] = isMiddle ? LOG2_THREE_HALVES : LOG2_ONE;
  const m = scalb(x, -exponent);

  // s = (m - centre) / (m + centre)
  const reciprocal = 1 / (m + centre);
  const s = (m - centre) * reciprocal;
  const sHigh = head(s);
  const sumHigh = wordsToDouble(((highWord(m) >> 1) | 0x20000000) + (isMiddle ? 0xc0000 : 0x80000), 0);
  const sLow = reciprocal * (m - centre - sHigh * sumHigh - sHigh * (m - (sumHigh - centre)));

  // ln(m / centre) = ⅔ s × (3 + s² + rest)
  const square = s * s;
  const rest = square * square * polynomial(square, LOG_FIT) + sLow * (sHigh + s);
  const seriesHigh = head(3 + sHigh * sHigh + rest);
  const seriesLow = rest - (seriesHigh - 3 - sHigh * sHigh);
  const cross = sLow * seriesHigh + seriesLow * s;
  const productHigh = head(sHigh * seriesHigh + cross);
  const productLow = cross - (productHigh - sHigh * seriesHigh);

  const large = FACTOR_HEAD * productHigh;
  const small = FACTOR_TAIL * productHigh + productLow * FACTOR + centreLow;
  const high = head(large + small + centreHigh + exponent);
  return [high, small - (high - exponent - centreHigh - large)];
}

/** 2^(large + small) */
function exp2(large: number, small: number): number {
  const sum = small + large;
  if (sum > 1024 || (sum === 1024 && small + OVERFLOW_MARGIN > sum - large)) return Infinity;
  if (sum < -1075 || (sum === -1075 && small <= sum - large)) return 0;
  const whole = sizeOf(sum) > 0x3fe00000 ? Math.sign(sum) * Math.floor(Math.abs(sum) + 0.5) : 0;
  const fraction = large - whole;
  const high = head(small + fraction);
  const main = high * SHORT_LN2_HEAD;
  const rest = (small - (high - fraction)) * Math.LN2 + high * SHORT_LN2_TAIL;
  const r = main + rest;
  const lost = rest - (r - main);
  const c = expCorrection(r);
  return scalb(1 - ((r * c) / (c - 2) - (lost + r * lost) - r), whole);
}

function powerOfMagnitude(x: number, y: number): number {
  if (x === 1) return Number.isFinite(y) ? 1 : NaN;
  const isHuge = sizeOf(y) > 0x41e00000;
  const isNearOne = sizeOf(x) >= 0x3fefffff && sizeOf(x) <= 0x3ff00000;
  if (x === 0 || x === Infinity || !Number.isFinite(y) || (isHuge && !isNearOne)) return x > 1 === y > 0 ? Infinity : 0;
  const [high, low] = isHuge ? log2NearOne(x) : log2(x);
  return exp2(head(y) * high, (y - head(y)) * high + y * low);
}

export function pow(x: number, y: number): number {
  if (y === 0) return 1;
  if (x !== x || y !== y) return NaN;
  if (y === 1) return x;
  if (y === -1) return 1 / x;
  if (y === 2) return x * x;
  if (y === 0.5 && x > 0) return Math.sqrt(x);
  if (x < 0 && x > -Infinity && Math.floor(y) !== y) return NaN;
  const magnitude = powerOfMagnitude(Math.abs(x), y);
  return hasMinusSign(x) && Math.abs(y % 2) === 1 ? -magnitude : magnitude;
}

/** A cube root to 5 bits, from a third of the exponent. */
function roughCubeRoot(x: number): number {
  if (sizeOf(x) >= 0x100000) return wordsToDouble(((sizeOf(x) / 3) | 0) + 715094163, 0);
  const normal = x * powerOfTwo(54);
  return wordsToDouble(((sizeOf(normal) / 3) | 0) + 696219795, lowWord(normal));
}

export function cbrt(value: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const x = Math.abs(value);
  const rough = roughCubeRoot(x);
  const s = 19 / 35 + ((rough * rough) / x) * rough;
  const better = rough * (5 / 14 + 45 / 28 / (s + 99 / 70 + -864 / 1225 / s));
  // Rounded up to 21 bits, so that its square is exact for the last step, which is Halley's.
  const root = wordsToDouble(highWord(better) + 1, 0);
  const quotient = x / (root * root);
  return Math.sign(value) * (root + root * ((quotient - root) / (root + root + quotient)));
}
