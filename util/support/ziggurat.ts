// McFarland's modified ziggurat (2016), consuming the same longs as the JDK and rounding as it does.
// The layers lie wholly under the curve, so about 98.5% of draws take one long and one multiplication.
import { DOUBLE } from '../../internal/binaryRounding';
import { fma } from '../../internal/floatArithmetic';
import { highWordOf, lowWordOf } from '../../internal/words';
import { unpackShape, type Shape } from './zigguratShape';
import { EXPONENTIAL, GAUSSIAN } from './zigguratTables';

type NextLong = () => bigint;

let exponentialShape: Shape | undefined;
let gaussianShape: Shape | undefined;

const TWO_TO_63 = 9223372036854775808;

const lowByte = (bits: bigint): number => lowWordOf(bits) & 0xff;
const upper63 = (bits: bigint): bigint => BigInt.asUintN(64, bits) >> 1n;

/** The value `position` / 2^63 of the way from `start` to `end`. */
const between = (start: number, end: number, position: bigint): number =>
  start + (end - start) * (Number(position) / TWO_TO_63);

const fusedBetween = (start: number, end: number, position: bigint): number =>
  fma(end - start, Number(position) / TWO_TO_63, start, DOUBLE);

/** Picks an overhang in proportion to its area, by Walker's alias method. */
function pickOverhang({ aliases }: Shape, selector: bigint): number {
  const slot = lowByte(selector);
  const entry = aliases.getBigInt64(8 * slot);
  return selector >> 8n < entry >> 8n ? slot : lowByte(entry);
}

/** Draws points in an overhang's bounding box until one is under the curve, and gives its x. */
function drawInOverhang(shape: Shape, overhang: number, firstAcross: bigint, nextLong: NextLong): number {
  const { density, widths } = shape;
  const left = widths[overhang];
  const right = widths[overhang - 1];
  // In the overhang where the curve inflects, and only there, the JDK's results are rounded once.
  const interpolate = overhang === shape.convexCount + 1 ? fusedBetween : between;
  for (let across = firstAcross; ; across = upper63(nextLong())) {
    let down = upper63(nextLong());
    // A convex curve has nothing above its chord, so a point there is turned into one below.
    if (overhang <= shape.convexCount && down < across) [across, down] = [down, across];
    const x = interpolate(left, right, across);
    // The engine's exp may differ from the JVM's in the last bits, which decides about one draw in 10^16.
    if (interpolate(density(left), density(right), down) <= density(x)) return x;
  }
}

/** An exponential draw, or undefined if it falls in the tail. */
function drawBeforeTail(shape: Shape, nextLong: NextLong): number | undefined {
  const bits = nextLong();
  const layer = lowByte(bits);
  if (layer < shape.layerCount) return between(0, shape.widths[layer], upper63(bits));
  const overhang = pickOverhang(shape, nextLong());
  return overhang ? drawInOverhang(shape, overhang, upper63(bits), nextLong) : undefined;
}

/** Gives up with Infinity, and consumes no more, once the draw is sure to exceed `enough`. */
function drawExponential(nextLong: NextLong, enough: number): number {
  const shape = (exponentialShape ??= unpackShape(EXPONENTIAL, (x) => Math.exp(-x)));
  const tailStart = shape.widths[0];
  // The tail is the whole distribution again, moved right.
  for (let tails = 0; tails <= enough / tailStart; tails++) {
    const x = drawBeforeTail(shape, nextLong);
    if (x !== undefined) return tails ? fma(tails, tailStart, x, DOUBLE) : x;
  }
  return Infinity;
}

/** An exponential variate with mean 1. */
export const nextExponential = (nextLong: NextLong): number => drawExponential(nextLong, Infinity);

/** Marsaglia's method for a normal variate beyond `start`. */
function drawGaussianTail(start: number, nextLong: NextLong): number {
  for (;;) {
    const excess = (1 / start) * nextExponential(nextLong);
    const needed = 0.5 * excess * excess;
    // Any draw would be enough for zero. The JDK then spends exactly one long on it.
    if (needed === 0) nextLong();
    if (needed === 0 || drawExponential(nextLong, needed) >= needed) return start + excess;
  }
}

/** A normal variate with mean 0 and standard deviation 1. */
export function nextGaussian(nextLong: NextLong): number {
  const shape = (gaussianShape ??= unpackShape(GAUSSIAN, (x) => Math.exp(-0.5 * x * x)));
  const bits = nextLong();
  const layer = lowByte(bits);
  if (layer < shape.layerCount) return between(0, shape.widths[layer], bits);
  const overhang = pickOverhang(shape, nextLong());
  const magnitude = overhang
    ? drawInOverhang(shape, overhang, BigInt.asUintN(63, bits), nextLong)
    : drawGaussianTail(shape.widths[0], nextLong);
  return highWordOf(bits) < 0 ? -magnitude : magnitude;
}
