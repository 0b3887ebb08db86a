// Streams over text. They read it only as far as they are pulled.
import { BaseSpliterator, type Accept } from '../../../util/support/spliterators/BaseSpliterator';
import { EXACT, NONNULL, ORDERED } from '../../../util/support/spliterators/characteristics';
import { streamOf } from '../../../util/support/streams/factories';
import { shapes } from '../../../util/support/streams/pipelines';
import type { IntStream } from '../../../util/stream/IntStream';
import type { Stream } from '../../../util/stream/Stream';
import { MAX_LONG } from '../arguments/arguments';
import { codePointAt, unitCountOf, type CodeUnits } from './codePoints';

class TextSpliterator extends BaseSpliterator<number> {
  private units: CodeUnits | undefined;
  private index = 0;

  /** `read` is called at the first use, so that a builder may change until then. */
  constructor(
    private readonly read: () => CodeUnits,
    private readonly joinsPairs: boolean,
  ) {
    super(joinsPairs ? ORDERED : ORDERED | EXACT);
  }

  protected advance(accept: Accept<number>): boolean {
    const units = (this.units ??= this.read());
    if (this.index >= units.length) return false;
    const value = this.joinsPairs ? codePointAt(units, this.index, units.length) : units.charCodeAt(this.index);
    this.index += unitCountOf(value);
    accept(value);
    return true;
  }

  override trySplit(): null {
    return null;
  }

  override estimateSize(): bigint {
    return BigInt((this.units ??= this.read()).length - this.index);
  }
}

class PulledSpliterator<T> extends BaseSpliterator<T> {
  constructor(private readonly source: Iterator<T>) {
    super(ORDERED | NONNULL);
  }

  protected advance(accept: Accept<T>): boolean {
    const { done, value } = this.source.next();
    if (!done) accept(value);
    return !done;
  }

  override trySplit(): null {
    return null;
  }

  override estimateSize(): bigint {
    return MAX_LONG;
  }
}

export const unitStream = (read: () => CodeUnits): IntStream =>
  streamOf(shapes().ints, new TextSpliterator(read, false));

export const codePointStream = (read: () => CodeUnits): IntStream =>
  streamOf(shapes().ints, new TextSpliterator(read, true));

export const pulledStream = <T>(source: Iterator<T>): Stream<T> =>
  streamOf(shapes().references, new PulledSpliterator<unknown>(source));
