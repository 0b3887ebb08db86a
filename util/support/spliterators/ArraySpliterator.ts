import { MAX_LONG } from '../../../lang/support/arguments/arguments';
import type { Spliterator } from '../../Spliterator';
import { BaseSpliterator, type Accept } from './BaseSpliterator';
import { EXACT } from './characteristics';

const BATCH_STEP = 1024;
const MAX_BATCH = 2 ** 25;

export class ArraySpliterator<T> extends BaseSpliterator<T> {
  /** @param guess What to report in place of the size, for a part of a source whose size is unknown. */
  constructor(
    private readonly array: ArrayLike<T>,
    traits: number,
    private index = 0,
    private readonly fence = array.length,
    private guess?: bigint,
  ) {
    super(guess === undefined ? traits | EXACT : traits & ~EXACT);
  }

  protected advance(accept: Accept<T>): boolean {
    if (this.index >= this.fence) return false;
    accept(this.array[this.index++] ?? (null as T));
    return true;
  }

  protected override finish(accept: Accept<T>): void {
    const { array, index: start, fence } = this;
    this.index = fence;
    for (let index = start; index < fence; index++) accept(array[index] ?? (null as T));
  }

  override trySplit(): Spliterator<T> | null {
    const [start, middle] = [this.index, (this.index + this.fence) >>> 1];
    if (start >= middle) return null;
    const guess = this.guess && this.guess / 2n;
    if (guess) this.guess! -= guess;
    return new ArraySpliterator(this.array, this.traits, start, (this.index = middle), guess);
  }

  override estimateSize(): bigint {
    return this.guess ?? BigInt(this.fence - this.index);
  }
}

/** Splits a source that can only be read in order, by taking ever longer runs from its front. */
export class Batches {
  private last = 0;

  constructor(public estimate: bigint) {}

  split<T>(advance: (accept: Accept<T>) => boolean, traits: () => number): Spliterator<T> | null {
    const { estimate } = this;
    const most = estimate > 1 ? Math.min(this.last + BATCH_STEP, Number(estimate), MAX_BATCH) : 0;
    const batch: T[] = [];
    const keep = (element: T): unknown => batch.push(element);
    while (batch.length < most && advance(keep));
    if (!batch.length) return null;
    this.last = batch.length;
    if (estimate === MAX_LONG) return new ArraySpliterator(batch, traits(), 0, batch.length, MAX_LONG / 2n);
    this.estimate -= BigInt(batch.length);
    return new ArraySpliterator(batch, traits());
  }
}
