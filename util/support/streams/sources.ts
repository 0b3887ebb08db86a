// The spliterators behind a stream's static factories.
import { MAX_LONG } from '../../../lang/support/arguments/arguments';
import type { Comparator } from '../../Comparator';
import type { Spliterator } from '../../Spliterator';
import { Batches } from '../spliterators/ArraySpliterator';
import { BaseSpliterator, type Accept } from '../spliterators/BaseSpliterator';
import { DISTINCT, EXACT, IMMUTABLE, NONNULL, ORDERED, SORTED } from '../spliterators/characteristics';

/** Java splits a longer range unevenly, to reach its first elements sooner. */
const EVEN_SPLIT_BELOW = 2n ** 24n;

/** The integers from `next` to `last`, as numbers or as bigints. */
export class RangeSpliterator<P extends number | bigint> extends BaseSpliterator<P> {
  constructor(
    private next: P,
    private readonly last: P,
  ) {
    super(ORDERED | EXACT | IMMUTABLE | NONNULL | DISTINCT | SORTED);
  }

  protected advance(accept: Accept<P>): boolean {
    if (this.next > this.last) return false;
    accept(this.next++ as P);
    return true;
  }

  protected override finish(accept: Accept<P>): void {
    const { next, last } = this;
    this.next = last;
    this.next++;
    for (let value = next; value <= last; value++) accept(value);
  }

  override trySplit(): Spliterator<P> | null {
    const size = this.estimateSize();
    if (size < 2) return null;
    const { next } = this;
    const middle = BigInt(next) + size / (size < EVEN_SPLIT_BELOW ? 2n : 8n);
    const typed = (value: bigint): P => (typeof next === 'number' ? Number(value) : value) as P;
    this.next = typed(middle);
    return new RangeSpliterator(next, typed(middle - 1n));
  }

  override estimateSize(): bigint {
    return BigInt(this.last) - BigInt(this.next) + 1n;
  }
}

/** Each element is made from the one before, when it is asked for. */
export class IteratedSpliterator<T> extends BaseSpliterator<T> {
  private readonly batches = new Batches(MAX_LONG);
  private hasStarted = false;
  private hasEnded = false;

  constructor(
    private value: T,
    private readonly accepts: (value: T) => boolean,
    private readonly step: (value: T) => T,
    traits: number,
  ) {
    super(ORDERED | IMMUTABLE | traits);
  }

  protected advance(accept: Accept<T>): boolean {
    if (this.hasEnded) return false;
    const { accepts, step } = this;
    const value = this.hasStarted ? step(this.value) : this.value;
    this.hasStarted = true;
    if (accepts(value)) accept((this.value = value));
    else this.hasEnded = true;
    return !this.hasEnded;
  }

  override trySplit(): Spliterator<T> | null {
    return this.batches.split(this.advance.bind(this), () => this.traits);
  }

  override estimateSize(): bigint {
    return MAX_LONG;
  }
}

export class GeneratedSpliterator<T> extends BaseSpliterator<T> {
  constructor(
    private readonly supply: () => T,
    private estimate = MAX_LONG,
  ) {
    super(IMMUTABLE);
  }

  protected advance(accept: Accept<T>): boolean {
    accept(this.supply());
    return true;
  }

  override trySplit(): Spliterator<T> | null {
    return this.estimate ? new GeneratedSpliterator(this.supply, (this.estimate >>= 1n)) : null;
  }

  override estimateSize(): bigint {
    return this.estimate;
  }
}

export class JoinedSpliterator<T> extends BaseSpliterator<T> {
  /** The sizes add up to more than a `long` holds. */
  private readonly isUnsized: boolean;
  private hasFirst = true;

  constructor(
    private readonly first: Spliterator<T>,
    private readonly second: Spliterator<T>,
  ) {
    super(0);
    this.isUnsized = this.total() > MAX_LONG;
  }

  private total(): bigint {
    return (this.hasFirst ? BigInt(this.first.estimateSize()) : 0n) + BigInt(this.second.estimateSize());
  }

  protected advance(accept: Accept<T>): boolean {
    return (this.hasFirst &&= this.first.tryAdvance(accept)) || this.second.tryAdvance(accept);
  }

  protected override finish(accept: Accept<T>): void {
    if (this.hasFirst) this.first.forEachRemaining(accept);
    this.second.forEachRemaining(accept);
  }

  override trySplit(): Spliterator<T> | null {
    const part = this.hasFirst ? this.first : this.second.trySplit();
    this.hasFirst = false;
    return part;
  }

  override estimateSize(): bigint {
    const total = this.total();
    return total > MAX_LONG ? MAX_LONG : total;
  }

  override characteristics(): number {
    const shared = this.hasFirst
      ? this.first.characteristics() & ~(DISTINCT | SORTED | (this.isUnsized ? EXACT : 0))
      : -1;
    return shared & this.second.characteristics();
  }

  override getComparator(): Comparator<T> | null {
    return this.hasFirst ? super.getComparator() : this.second.getComparator();
  }
}

/** Asks for the real spliterator at its first use. */
export class DeferredSpliterator<T> extends BaseSpliterator<T> {
  private source?: Spliterator<T>;

  constructor(private readonly supply: () => Spliterator<T>) {
    super(0);
  }

  resolve(): Spliterator<T> {
    return (this.source ??= this.supply());
  }

  protected advance(accept: Accept<T>): boolean {
    return this.resolve().tryAdvance(accept);
  }

  protected override finish(accept: Accept<T>): void {
    this.resolve().forEachRemaining(accept);
  }

  override trySplit(): Spliterator<T> | null {
    return this.resolve().trySplit();
  }

  override estimateSize(): bigint {
    return this.resolve().estimateSize();
  }

  override characteristics(): number {
    return this.resolve().characteristics();
  }

  override getComparator(): Comparator<T> | null {
    return this.resolve().getComparator();
  }
}
