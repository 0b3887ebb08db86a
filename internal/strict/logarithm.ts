// The natural logarithm, ln(1 + x), and the logarithm to base 10.
import { powerOfTwo } from '../binaryRounding';
import { scalb } from '../floatArithmetic';
import { exponentOf, highWord } from '../ieeeBits';
import { LN2_HEAD, LN2_TAIL, polynomial, sizeOf } from './parts';

const LOG10_2_HEAD = 0.30102999566361177;
const LOG10_2_TAIL = 3.694239077158931e-13;

// Places in [1, 2), each as the first 20 bits of its fraction.
const ROOT_TWO = 0x6a09c;
const FAR_FROM_ONE_START = 0x6147a;
const FAR_FROM_ONE_END = 0x6b851;
const ALMOST_TWO = 0xffffe;

/** The R in ln((1 + s) / (1 - s)) = 2s + sR is 2s²/3 + 2s⁴/5 + …. This is a minimax fit, for |s| up to 0.1716. */
const FIT = [
  0.6666666666666735, 0.3999999999940942, 0.2857142874366239, 0.22222198432149784, 0.1818357216161805,
  0.15313837699209373, 0.14798198605116586,
];

/** R, with its odd and even terms summed apart. */
function seriesTail(s: number): number {
  const s2 = s * s;
  const s4 = s2 * s2;
  return s2 * (FIT[0] + s4 * (FIT[2] + s4 * (FIT[4] + s4 * FIT[6]))) + s4 * (FIT[1] + s4 * (FIT[3] + s4 * FIT[5]));
}

/** How far ln(1 + f) + `extra` falls short of f. `place` is that of the significand from which f came. */
function shortfall(f: number, place: number, extra: number): number {
  if (place === 0 || place >= ALMOST_TWO) return f * f * (0.5 - (1 / 3) * f) - extra;
  const s = f / (2 + f);
  if (place < FAR_FROM_ONE_START || place > FAR_FROM_ONE_END) return s * (f - seriesTail(s)) - extra;
  const halfSquare = 0.5 * f * f;
  return halfSquare - (s * (halfSquare + seriesTail(s)) + extra);
}

const logOfExtreme = (value: number): number => (value === 0 ? -Infinity : value < 0 ? NaN : value);

/** The exponent of a positive, finite value, subnormal or not. */
export const trueExponent = (value: number): number =>
  exponentOf(value) < -1022 ? exponentOf(value * powerOfTwo(54)) - 54 : exponentOf(value);

export function log(value: number): number {
  if (!(value > 0 && value < Infinity)) return logOfExtreme(value);
  const exponent = trueExponent(value);
  const significand = scalb(value, -exponent);
  const place = highWord(significand) & 0xfffff;
  // value = 2^k × (1 + f), with 1 + f from √½ to √2.
  const k = place >= ROOT_TWO ? exponent + 1 : exponent;
  const f = (place >= ROOT_TWO ? significand / 2 : significand) - 1;
  return k * LN2_HEAD - (shortfall(f, place, k * LN2_TAIL) - f);
}

export function log10(value: number): number {
  if (!(value > 0 && value < Infinity)) return logOfExtreme(value);
  // Both terms get one sign, so that they do not cancel.
  const k = trueExponent(value) + (value < 1 ? 1 : 0);
  return k * LOG10_2_TAIL + Math.LOG10E * log(scalb(value, -k)) + k * LOG10_2_HEAD;
}

/** `shortfall` as log1p has it, with R summed in one run. */
function shortfallOfSum(f: number, extra: number): number {
  const s = f / (2 + f);
  const halfSquare = 0.5 * f * f;
  return halfSquare - (s * (halfSquare + s * s * polynomial(s * s, FIT)) + extra);
}

export function log1p(x: number): number {
  if (!(x > -1 && x < Infinity)) return logOfExtreme(1 + x);
  const size = sizeOf(x);
  if (size < 0x3e200000) return size < 0x3c900000 ? x : x - x * x * 0.5;
  // 1 + x is from √½ to √2 already.
  if (x > 0 ? size < 0x3fda827a : size <= 0x3fd2bec3) return x - shortfallOfSum(x, 0);
  const isHuge = size >= 0x43400000;
  const sum = isHuge ? x : 1 + x;
  const lost = isHuge ? 0 : (sum >= 2 ? 1 - (sum - x) : x - (sum - 1)) / sum;
  const place = highWord(sum) & 0xfffff;
  const k = exponentOf(sum) + (place >= ROOT_TWO + 2 ? 1 : 0);
  const f = scalb(sum, -k) - 1;
  const extra = k === 0 ? 0 : k * LN2_TAIL + lost;
  const isNearOne = place === 0 || place >= ALMOST_TWO - 1;
  return k * LN2_HEAD - ((isNearOne ? 0.5 * f * f * (1 - (2 / 3) * f) - extra : shortfallOfSum(f, extra)) - f);
}
