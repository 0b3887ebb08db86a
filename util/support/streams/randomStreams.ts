import { DOUBLE } from '../../../internal/binaryRounding';
import { nextDown, nextUp } from '../../../internal/floatArithmetic';
import { badInterval, emptyRange, negativeSize } from '../../../internal/messages/random';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { booleanArg, checkCount, doubleArg, longArg, MAX_LONG } from '../../../lang/support/arguments/arguments';
import type { DoubleStream } from '../../stream/DoubleStream';
import type { Spliterator } from '../../Spliterator';
import { BaseSpliterator, type Accept } from '../spliterators/BaseSpliterator';
import { EXACT, IMMUTABLE, NONNULL } from '../spliterators/characteristics';
import { generatedStream, streamOf } from './factories';
import type { Shape } from './Pipeline';
import { shapes } from './pipelines';

/** Even an endless stream of draws has a size in Java: the greatest `long`. */
class Draws<P> extends BaseSpliterator<P> {
  private drawn = 0;

  constructor(
    private readonly draw: () => P,
    private size = MAX_LONG,
  ) {
    super(EXACT | NONNULL | IMMUTABLE);
  }

  protected advance(accept: Accept<P>): boolean {
    if (this.drawn >= this.size) return false;
    this.drawn++;
    accept(this.draw());
    return true;
  }

  override trySplit(): Spliterator<P> | null {
    const half = this.estimateSize() / 2n;
    this.size -= half;
    return half ? new Draws(this.draw, half) : null;
  }

  override estimateSize(): bigint {
    return this.size - BigInt(this.drawn);
  }
}

/** The arguments `([size,] [origin, bound])`. */
export function randomStream<S, P extends number | bigint>(
  shape: Shape<P>,
  args: unknown[],
  method: string,
  draw: () => P,
  drawBetween: (origin: P, bound: P) => P,
): S {
  checkCount(args.length, 0, 3, method);
  const size = args.length % 2 ? longArg(args.shift(), method) : MAX_LONG;
  const [origin, bound] = args.map((each) => shape.check(each, method));
  if (size < 0) throw new IllegalArgumentException(negativeSize);
  if (args.length && !(-Infinity < origin && origin < bound && bound < Infinity))
    throw new IllegalArgumentException(emptyRange);
  return streamOf(shape, new Draws(args.length ? () => drawBetween(origin, bound) : draw, size));
}

export function equidistantStream(
  left: number,
  right: number,
  isLeftIncluded: boolean,
  isRightIncluded: boolean,
  draw: (origin: bigint, bound: bigint) => bigint,
): DoubleStream {
  const method = 'Random.equiDoubles';
  const ends = [doubleArg(left, method), doubleArg(right, method)];
  const low = booleanArg(isLeftIncluded, method) ? ends[0] : nextUp(ends[0], DOUBLE);
  const high = booleanArg(isRightIncluded, method) ? ends[1] : nextDown(ends[1], DOUBLE);
  if (!ends.every(Number.isFinite) || !(low <= high)) throw new IllegalArgumentException(badInterval);
  const widest = Math.max(...ends.map(Math.abs));
  const gap = widest - nextDown(widest, DOUBLE);
  // A quotient that underflows to 0 has lost which side of 0 it was on.
  const first = BigInt(Math.ceil(low / gap) || (low > 0 ? 1 : 0));
  const last = BigInt(Math.floor(high / gap) || (high < 0 ? -1 : 0));
  return generatedStream(shapes().doubles, () => Number(draw(first, last + 1n)) * gap);
}
