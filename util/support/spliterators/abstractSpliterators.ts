// The bases that Spliterators offers for a program's own spliterators, which need only add `tryAdvance`.
import type { long, LongLike } from '../../../internal/types';
import { intArg, longArg } from '../../../lang/support/arguments/arguments';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { implement } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { Spliterator } from '../../Spliterator';
import { Batches } from './ArraySpliterator';
import type { Accept } from './BaseSpliterator';
import { SIZED, SUBSIZED } from './characteristics';
import { DOUBLE, INT, LONG, primitiveSpliterator, type Kind } from './primitiveViews';

abstract class BatchingSpliterator extends JavaObject {
  readonly #batches: Batches;
  readonly #traits: number;

  protected constructor(estimate: LongLike, characteristics: number) {
    super();
    this.#batches = new Batches(longArg(estimate, 'new AbstractSpliterator'));
    const traits = intArg(characteristics, 'new AbstractSpliterator');
    this.#traits = traits & SIZED ? traits | SUBSIZED : traits;
  }

  estimateSize(): long {
    return this.#batches.estimate;
  }

  characteristics(): number {
    return this.#traits;
  }

  /** @internal */
  protected $split<S, P>(kind: Kind<P> | null, advance: (accept: Accept<P>) => boolean): S | null {
    const part = this.#batches.split(advance, () => this.characteristics());
    return part && (kind ? primitiveSpliterator(kind, part) : (part as S));
  }
}

export interface AbstractSpliterator<T> extends Spliterator<T> {}

export abstract class AbstractSpliterator<T> extends BatchingSpliterator {
  static {
    declareClass(this, 'java.util.Spliterators$AbstractSpliterator');
    implement(this, Spliterator);
  }

  trySplit(): Spliterator<T> | null {
    return this.$split(null, (accept: Accept<T>) => this.tryAdvance(accept));
  }
}

export interface AbstractIntSpliterator extends Spliterator.OfInt {}

export abstract class AbstractIntSpliterator extends BatchingSpliterator {
  static {
    declareClass(this, 'java.util.Spliterators$AbstractIntSpliterator');
    implement(this, Spliterator.OfInt);
  }

  trySplit(): Spliterator.OfInt | null {
    return this.$split(INT, (accept) => this.tryAdvance$IntConsumer(accept));
  }
}

export interface AbstractLongSpliterator extends Spliterator.OfLong {}

export abstract class AbstractLongSpliterator extends BatchingSpliterator {
  static {
    declareClass(this, 'java.util.Spliterators$AbstractLongSpliterator');
    implement(this, Spliterator.OfLong);
  }

  trySplit(): Spliterator.OfLong | null {
    return this.$split(LONG, (accept) => this.tryAdvance$LongConsumer(accept));
  }
}

export interface AbstractDoubleSpliterator extends Spliterator.OfDouble {}

export abstract class AbstractDoubleSpliterator extends BatchingSpliterator {
  static {
    declareClass(this, 'java.util.Spliterators$AbstractDoubleSpliterator');
    implement(this, Spliterator.OfDouble);
  }

  trySplit(): Spliterator.OfDouble | null {
    return this.$split(DOUBLE, (accept) => this.tryAdvance$DoubleConsumer(accept));
  }
}
