import { sourceUsed, streamUsed } from '../../../internal/messages/streams';
import { IllegalStateException } from '../../../lang/IllegalStateException';
import { longArg } from '../../../lang/support/arguments/arguments';
import type { Spliterator } from '../../Spliterator';
import { BaseSpliterator, type Accept } from '../spliterators/BaseSpliterator';
import { DISTINCT, EXACT, ORDERED, SIZED, SORTED } from '../spliterators/characteristics';
import { DeferredSpliterator } from './sources';
import { appendTo, sinkOf, suppress, type Sink, type Stage } from './stages';

/** Beside the characteristics: some stage can be done before the source is. */
export const MAY_STOP = 0x10000;
const KNOWN = ORDERED | DISTINCT | SORTED | SIZED;

/** What all the stages of a pipeline share. */
export interface Origin {
  source: Spliterator<unknown> | null;
  isParallel: boolean;
  closers: (() => void)[];
}

/** A pipeline up to one of its stages. It can be extended or run, once. */
export class Flow<T> {
  private isUsed = false;

  private constructor(
    readonly origin: Origin,
    /** What is known of the elements. SORTED means in their natural order. */
    readonly traits: number,
    private readonly stages?: Stage<unknown, T>,
    private readonly resize = (size: bigint): bigint => size,
  ) {}

  static of<T>(source: Spliterator<T>, isParallel = false, characteristics?: number): Flow<T> {
    let traits = characteristics ?? source.characteristics();
    if (characteristics === undefined && traits & SORTED && source.getComparator()) traits &= ~SORTED;
    return new Flow({ source: source as Spliterator<unknown>, isParallel, closers: [] }, traits & KNOWN);
  }

  checkUnused(): void {
    if (this.isUsed) throw new IllegalStateException(streamUsed);
  }

  use(): void {
    this.checkUnused();
    this.isUsed = true;
  }

  /** Adds a stage, which loses some traits and gains others, and may change a known size. */
  then<R>(stage: Stage<T, R>, lost?: number, gained?: number, resize?: (size: bigint) => bigint): Flow<R> {
    this.use();
    return this.branch(stage, lost, gained, resize);
  }

  /** As `then`, for a stage that takes the place of one added earlier. */
  branch<R>(stage: Stage<T, R>, lost = 0, gained = 0, resize?: (size: bigint) => bigint): Flow<R> {
    const { stages, resize: earlier } = this;
    const joined: Stage<T, R> = stages ? (next, mayStop) => stages(stage(next, mayStop), mayStop) : stage;
    const traits = (this.traits & ~lost) | gained;
    return new Flow(
      this.origin,
      traits,
      joined as Stage<unknown, R>,
      resize ? (size) => resize(earlier(size)) : earlier,
    );
  }

  private takeSource(): Spliterator<unknown> {
    const { source } = this.origin;
    if (!source) throw new IllegalStateException(sourceUsed);
    this.origin.source = null;
    return source;
  }

  /** Starts the terminal operation. */
  open(): Spliterator<unknown> {
    this.use();
    const source = this.takeSource();
    return source instanceof DeferredSpliterator ? source.resolve() : source;
  }

  /** How many elements will come out, or -1 if only running the stages can tell. */
  sizeFrom(source: Spliterator<unknown>): bigint {
    const size = this.traits & SIZED ? longArg(source.getExactSizeIfKnown(), 'Spliterator.estimateSize') : -1n;
    return size < 0 ? size : this.resize(size);
  }

  connect(last: Sink<T>, mayStop = !!(this.traits & MAY_STOP)): Sink<unknown> {
    return this.stages ? this.stages(last, mayStop) : (last as Sink<unknown>);
  }

  run(last: Sink<T>, stopsEarly = false, source = this.open()): void {
    const mayStop = stopsEarly || !!(this.traits & MAY_STOP);
    const { begin, accept, isDone, end } = this.connect(last, mayStop);
    begin();
    if (mayStop) while (!isDone() && source.tryAdvance(accept));
    else source.forEachRemaining(accept);
    end();
  }

  spliterator(): Spliterator<T> {
    this.use();
    return this.pull();
  }

  /** As `spliterator`, for a stage that took this one's place. */
  pull(): Spliterator<T> {
    if (this.stages) return new FlowSpliterator(this, () => this.takeSource());
    return this.takeSource() as Spliterator<T>;
  }

  /** Runs each handler once. If some throw, the first exception has the others as suppressed. */
  close(): void {
    this.isUsed = true;
    if (!this.stages) this.origin.source = null;
    const failures: unknown[] = [];
    for (const closer of this.origin.closers.splice(0)) {
      try {
        closer();
      } catch (error) {
        failures.push(error);
      }
    }
    for (const later of failures) suppress(failures[0], later);
    if (failures.length) throw failures[0];
  }
}

/** Pulls from a pipeline, by pushing source elements through it until something comes out. */
class FlowSpliterator<T> extends BaseSpliterator<T> {
  private bound?: Spliterator<unknown>;
  private head?: Sink<unknown>;
  private isFinished = false;
  private readonly buffer: T[] = [];
  private taken = 0;

  constructor(
    private readonly flow: Flow<T>,
    private readonly bind: () => Spliterator<unknown>,
  ) {
    super(flow.traits & (flow.traits & ORDERED ? KNOWN : KNOWN & ~SORTED));
  }

  private source(): Spliterator<unknown> {
    this.bound ??= this.bind();
    return this.bound instanceof DeferredSpliterator ? this.bound.resolve() : this.bound;
  }

  protected advance(accept: Accept<T>): boolean {
    const { buffer } = this;
    if (this.taken === buffer.length) {
      const source = this.source();
      buffer.length = this.taken = 0;
      if (!this.head && !this.isFinished) (this.head = this.flow.connect(sinkOf(appendTo(buffer)))).begin();
      while (!buffer.length) {
        if (this.head && !this.head.isDone() && source.tryAdvance(this.head.accept)) continue;
        if (this.isFinished) return false;
        this.head!.end();
        this.isFinished = true;
      }
    }
    accept(buffer[this.taken++]);
    return true;
  }

  protected override finish(accept: Accept<T>): void {
    if (this.head || this.isFinished) return super.finish(accept);
    this.flow.run(sinkOf(accept), false, this.source());
    this.isFinished = true;
  }

  override trySplit(): null {
    return null;
  }

  override estimateSize(): bigint {
    const size = this.flow.sizeFrom(this.source());
    return size < 0 ? this.source().estimateSize() : size;
  }

  override characteristics(): number {
    const known = this.source().characteristics();
    return this.traits & SIZED ? (this.traits & ~EXACT) | (known & EXACT) : this.traits;
  }
}
