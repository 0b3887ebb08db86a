// From an iterator to a spliterator, and back.
import { declareClass } from '../../../lang/support/classes/classInfo';
import { callbackArg, implement } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { Iterator } from '../../Iterator';
import type { Spliterator } from '../../Spliterator';
import type { Action } from '../collections/callbacks';
import { noSuchElement } from '../collections/checks';
import { Batches } from './ArraySpliterator';
import { BaseSpliterator, type Accept } from './BaseSpliterator';

export type Cursor<T> = Pick<Iterator<T>, 'hasNext' | 'next'> & Partial<Pick<Iterator<T>, 'forEachRemaining'>>;

export class IteratorSpliterator<T> extends BaseSpliterator<T> {
  private bound?: { cursor: Cursor<T>; batches: Batches };

  /** `bind` gives the iterator and the size. It runs at the first use, so a collection may change until then. */
  constructor(
    private readonly bind: () => [Cursor<T>, bigint],
    traits: number,
  ) {
    super(traits);
  }

  private state(): { cursor: Cursor<T>; batches: Batches } {
    if (this.bound) return this.bound;
    const [cursor, size] = this.bind();
    return (this.bound = { cursor, batches: new Batches(size) });
  }

  protected advance(accept: Accept<T>): boolean {
    const { cursor } = this.state();
    if (!cursor.hasNext()) return false;
    accept(cursor.next());
    return true;
  }

  protected override finish(accept: Accept<T>): void {
    const { cursor } = this.state();
    if (cursor.forEachRemaining) cursor.forEachRemaining(accept);
    else super.finish(accept);
  }

  override trySplit(): Spliterator<T> | null {
    return this.state().batches.split(this.advance.bind(this), () => this.traits);
  }

  override estimateSize(): bigint {
    return this.state().batches.estimate;
  }
}

export interface SpliteratorIterator<T> extends Iterator<T> {}

export class SpliteratorIterator<T> extends JavaObject {
  static {
    declareClass(this, 'java.util.Spliterators$1Adapter');
    implement(this, Iterator);
  }

  private isReady = false;
  private ahead: T | undefined;
  private readonly keep = (element: T): void => {
    this.isReady = true;
    this.ahead = element;
  };

  constructor(private readonly source: Spliterator<T>) {
    super();
  }

  hasNext(): boolean {
    if (!this.isReady) this.source.tryAdvance(this.keep);
    return this.isReady;
  }

  next(): T {
    if (!this.hasNext()) noSuchElement();
    this.isReady = false;
    return this.ahead!;
  }

  forEachRemaining(action: Action<T>): void {
    const accept = callbackArg(action, 'accept', 'Iterator.forEachRemaining');
    if (this.isReady) accept(this.next());
    this.source.forEachRemaining(accept);
  }
}
