import { DOUBLE, FLOAT } from '../internal/binaryRounding';
import { boundNotPositive, negativeDeviation } from '../internal/messages/random';
import { log } from '../internal/strict/logarithm';
import type { long, LongLike } from '../internal/types';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import {
  badArgument,
  badCount,
  checkCount,
  doubleArg,
  floatArg,
  intArg,
  longArg,
} from '../lang/support/arguments/arguments';
import { isByteArray } from '../lang/support/arguments/arrayArguments';
import { declareClass, SERIALIZABLE } from '../lang/support/classes/classInfo';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { streamParts } from '../lang/support/deferred/streams';
import type { DoubleStream } from './stream/DoubleStream';
import type { IntStream } from './stream/IntStream';
import type { LongStream } from './stream/LongStream';
import { drawInteger, drawReal } from './support/boundedDraws';
import { nextExponential, nextGaussian } from './support/ziggurat';

// The generator is state × 0x5DEECE66D + 11 modulo 2^48. In halves of 24 bits, every product fits a double.
const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xece66d;
const INCREMENT = 11;
const HALF = 0x1000000;

/** The arguments `(bound)` or `(origin, bound)`. */
function rangeArgs<T>(args: unknown[], check: (value: unknown, method: string) => T, method: string): [T | null, T] {
  checkCount(args.length, 0, 2, method);
  return [args.length === 2 ? check(args[0], method) : null, check(args[args.length - 1], method)];
}

/**
 * Java's pseudo-random generator: the same seed gives the same values. It is predictable, so not for secrets. A
 * subclass that overrides `next` changes the source of every other method.
 *
 * @example
 * new Random(31).nextInt(600); // 432
 */
export class Random extends JavaObject {
  static {
    declareClass(this, 'java.util.Random', 'java.util.random.RandomGenerator', SERIALIZABLE);
  }

  private stateHigh = 0;
  private stateLow = 0;
  /** The polar method makes two values at a time. */
  private spareGaussian: number | null = null;

  constructor(seed?: LongLike) {
    super();
    checkCount(arguments.length, 0, 1, 'new Random');
    this.setSeed(arguments.length ? longArg(seed, 'new Random') : Math.floor(Math.random() * HALF * HALF));
  }

  setSeed(seed: LongLike): void {
    const state = Number(BigInt.asUintN(48, longArg(seed, 'Random.setSeed')));
    this.stateHigh = (state / HALF) ^ MULTIPLIER_HIGH;
    this.stateLow = (state % HALF) ^ MULTIPLIER_LOW;
    this.spareGaussian = null;
  }

  /** Steps the generator and gives its top `bits` bits, 1 to 32 of them. */
  protected next(bits: number): number {
    const low = this.stateLow * MULTIPLIER_LOW + INCREMENT;
    const high = Math.floor(low / HALF) + this.stateHigh * MULTIPLIER_LOW + this.stateLow * MULTIPLIER_HIGH;
    this.stateLow = low & (HALF - 1);
    this.stateHigh = high & (HALF - 1);
    return (((this.stateHigh << 8) | (this.stateLow >> 16)) >>> (32 - bits)) | 0;
  }

  /** @internal `nextLong()` for the methods that build on it; `javalib/jsweet` makes the public one inexact. */
  drawLong(): bigint {
    return this.nextLong();
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextBytes(bytes: Int8Array | Uint8Array | number[]): void {
    if (!isByteArray(bytes)) throw badArgument(bytes, 'Random.nextBytes', 'a byte[]');
    for (let index = 0, word = 0; index < bytes.length; index++, word >>= 8) {
      if (index % 4 === 0) word = this.nextInt();
      bytes[index] = (word << 24) >> 24;
    }
  }

  nextInt(bound?: number): number;
  nextInt(origin: number, bound: number): number;
  nextInt(...args: unknown[]): number {
    if (!args.length) return this.next(32);
    const [origin, bound] = rangeArgs(args, intArg, 'Random.nextInt');
    if (origin !== null) return Number(drawInteger(() => BigInt(this.nextInt()), 32, BigInt(origin), BigInt(bound)));
    // This overload is older than the other bounded ones and has a method of its own, which prefers the high bits.
    if (bound <= 0) throw new IllegalArgumentException(boundNotPositive);
    if ((bound & (bound - 1)) === 0) return Math.floor((this.next(31) * bound) / 2 ** 31);
    for (;;) {
      const drawn = this.next(31);
      if (drawn - (drawn % bound) + bound <= 2 ** 31) return drawn % bound;
    }
  }

  nextLong(bound?: LongLike): long;
  nextLong(origin: LongLike, bound: LongLike): long;
  nextLong(...args: unknown[]): long {
    if (!args.length)
      return BigInt.asIntN(64, BigInt.asIntN(64, BigInt(this.next(32) | 0) << 32n) + BigInt(this.next(32) | 0));
    return drawInteger(() => this.drawLong(), 64, ...rangeArgs(args, longArg, 'Random.nextLong'));
  }

  nextFloat(bound?: number): number;
  nextFloat(origin: number, bound: number): number;
  nextFloat(...args: unknown[]): number {
    if (!args.length) return this.next(24) / HALF;
    return drawReal(() => this.nextFloat(), FLOAT, ...rangeArgs(args, floatArg, 'Random.nextFloat'));
  }

  nextDouble(bound?: number): number;
  nextDouble(origin: number, bound: number): number;
  nextDouble(...args: unknown[]): number {
    if (!args.length) return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
    return drawReal(() => this.nextDouble(), DOUBLE, ...rangeArgs(args, doubleArg, 'Random.nextDouble'));
  }

  nextGaussian(): number;
  /** Draws by another method than `nextGaussian()`, as in Java, so the two give different sequences. */
  nextGaussian(mean: number, standardDeviation: number): number;
  nextGaussian(...args: unknown[]): number {
    if (!args.length) return this.nextPolarGaussian();
    if (args.length !== 2) throw badCount(args.length, 'Random.nextGaussian', '0 or 2');
    const [mean, deviation] = args.map((each) => doubleArg(each, 'Random.nextGaussian'));
    if (deviation < 0) throw new IllegalArgumentException(negativeDeviation);
    return mean + deviation * nextGaussian(() => this.drawLong());
  }

  nextExponential(): number {
    return nextExponential(() => this.drawLong());
  }

  ints(size?: LongLike): IntStream;
  ints(origin: number, bound: number): IntStream;
  ints(size: LongLike, origin: number, bound: number): IntStream;
  ints(...args: unknown[]): IntStream {
    const { randomStream, shapes } = streamParts();
    return randomStream(
      shapes().ints,
      args,
      'Random.ints',
      () => this.nextInt(),
      (origin, bound) => Number(drawInteger(() => BigInt(this.nextInt()), 32, BigInt(origin), BigInt(bound))),
    );
  }

  longs(size?: LongLike): LongStream;
  longs(origin: LongLike, bound: LongLike): LongStream;
  longs(size: LongLike, origin: LongLike, bound: LongLike): LongStream;
  longs(...args: unknown[]): LongStream {
    const { randomStream, shapes } = streamParts();
    return randomStream(
      shapes().longs,
      args,
      'Random.longs',
      () => this.drawLong(),
      (origin, bound) => drawInteger(() => this.drawLong(), 64, origin, bound),
    );
  }

  doubles(size?: LongLike): DoubleStream;
  doubles(origin: number, bound: number): DoubleStream;
  doubles(size: LongLike, origin: number, bound: number): DoubleStream;
  doubles(...args: unknown[]): DoubleStream {
    const { randomStream, shapes } = streamParts();
    return randomStream(
      shapes().doubles,
      args,
      'Random.doubles',
      () => this.nextDouble(),
      (origin, bound) => drawReal(() => this.nextDouble(), DOUBLE, origin, bound),
    );
  }

  /** Draws alike from all the multiples, within the interval, of the widest gap between its doubles. */
  equiDoubles(left: number, right: number, isLeftIncluded: boolean, isRightIncluded: boolean): DoubleStream {
    const draw = (origin: bigint, bound: bigint): bigint => drawInteger(() => this.drawLong(), 64, origin, bound);
    return streamParts().equidistantStream(left, right, isLeftIncluded, isRightIncluded, draw);
  }

  isDeprecated(): boolean {
    return false;
  }

  /** Marsaglia's method: a point drawn in the unit disc, stretched along its radius. */
  private nextPolarGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = null;
    if (spare !== null) return spare;
    for (;;) {
      const x = 2 * this.nextDouble() - 1;
      const y = 2 * this.nextDouble() - 1;
      const radiusSquared = x * x + y * y;
      if (radiusSquared >= 1 || radiusSquared === 0) continue;
      const stretch = Math.sqrt((-2 * log(radiusSquared)) / radiusSquared);
      this.spareGaussian = y * stretch;
      return x * stretch;
    }
  }
}
