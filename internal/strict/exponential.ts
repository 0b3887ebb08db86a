// e^x, e^x - 1, and the hyperbolic functions that are built on them.
import { powerOfTwo } from '../binaryRounding';
import { scalb } from '../floatArithmetic';
import { LN2_HEAD, LN2_TAIL, polynomial, sizeOf } from './parts';

const LARGEST_ARGUMENT = 709.782712893384;
const LEAST_ARGUMENT = -745.1332191019411;
const HALF_LN2_SIZE = 0x3fd62e42;
const THREE_HALVES_LN2_SIZE = 0x3ff0a2b2;

const EXP_FIT = [
  0.16666666666666602, -0.0027777777777015593, 6.613756321437934e-5, -1.6533902205465252e-6, 4.1381367970572385e-8,
];
const EXPM1_FIT = [
  1, -0.03333333333333313, 0.0015873015872548146, -7.93650757867488e-5, 4.008217827329362e-6, -2.0109921818362437e-7,
];

/** The k that leaves x - k ln 2 within about ½ ln 2 of zero. */
function doublings(x: number): number {
  const size = sizeOf(x);
  if (size <= HALF_LN2_SIZE) return 0;
  if (size < THREE_HALVES_LN2_SIZE) return x < 0 ? -1 : 1;
  return (Math.LOG2E * x + (x < 0 ? -0.5 : 0.5)) | 0;
}

/** The c in e^r = 1 + r + rc / (2 - c), for a reduced r. */
export const expCorrection = (r: number): number => r - r * r * polynomial(r * r, EXP_FIT);

export function exp(x: number): number {
  if (!(x <= LARGEST_ARGUMENT)) return x * Infinity;
  if (x < LEAST_ARGUMENT) return 0;
  if (Math.abs(x) < 1 / 0x10000000) return 1 + x;
  const k = doublings(x);
  const high = x - k * LN2_HEAD;
  const low = k * LN2_TAIL;
  const r = high - low;
  const c = expCorrection(r);
  return k === 0 ? 1 - ((r * c) / (c - 2) - r) : scalb(1 - (low - (r * c) / (2 - c) - high), k);
}

/** 2^k × (1 + r - excess) - 1, in the order that loses least for each k. */
function scaledLessOne(r: number, excess: number, k: number): number {
  if (k === -1) return 0.5 * (r - excess) - 0.5;
  if (k === 1) return r < -0.25 ? -2 * (excess - (r + 0.5)) : 1 + 2 * (r - excess);
  if (k < 0 || k > 56) return scalb(1 - (excess - r), k) - 1;
  const one = powerOfTwo(-k);
  return scalb(k < 20 ? 1 - one - (excess - r) : r - (excess + one) + 1, k);
}

export function expm1(x: number): number {
  if (!(x <= LARGEST_ARGUMENT)) return x * Infinity;
  // From 56 ln 2 on, e^-x is lost beside 1.
  if (x < 0 && sizeOf(x) >= 0x4043687a) return -1;
  if (Math.abs(x) < 1 / 0x40000000000000) return x;
  const k = doublings(x);
  const high = x - k * LN2_HEAD;
  const low = k * LN2_TAIL;
  const r = high - low;
  const halfSquare = r * (0.5 * r);
  const fit = polynomial(halfSquare, EXPM1_FIT);
  const t = 3 - fit * (0.5 * r);
  const ratio = halfSquare * ((fit - t) / (6 - r * t));
  if (k === 0) return r - (r * ratio - halfSquare);
  const lost = high - r - low;
  return scaledLessOne(r, r * (ratio - lost) - lost - halfSquare, k);
}

/** ½ e^x for an x of 22 or more. Near the top of the range e^x overflows and its half does not. */
function halfExp(x: number): number {
  if (sizeOf(x) < 0x40862e42) return 0.5 * exp(x);
  const root = exp(0.5 * x);
  return 0.5 * root * root;
}

export function sinh(x: number): number {
  const magnitude = Math.abs(x);
  if (!(magnitude >= 1 / 0x10000000)) return x;
  if (magnitude >= 22) return Math.sign(x) * halfExp(magnitude);
  const t = expm1(magnitude);
  return Math.sign(x) * 0.5 * (magnitude < 1 ? 2 * t - (t * t) / (t + 1) : t + t / (t + 1));
}

export function cosh(x: number): number {
  const magnitude = Math.abs(x);
  if (!(magnitude < 22)) return halfExp(magnitude);
  if (sizeOf(x) >= HALF_LN2_SIZE + 1) {
    const power = exp(magnitude);
    return 0.5 * power + 0.5 / power;
  }
  const t = expm1(magnitude);
  return 1 + (t * t) / (2 * (1 + t));
}

export function tanh(x: number): number {
  const magnitude = Math.abs(x);
  if (!(magnitude < 22)) return Math.sign(x);
  if (magnitude < 1 / 0x80000000000000) return x;
  if (magnitude >= 1) return Math.sign(x) * (1 - 2 / (expm1(2 * magnitude) + 2));
  const t = expm1(-2 * magnitude);
  return Math.sign(x) * (-t / (t + 2));
}
