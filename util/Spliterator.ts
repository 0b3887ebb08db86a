import type { long } from '../internal/types';
import { IllegalStateException } from '../lang/IllegalStateException';
import { intArg } from '../lang/support/arguments/arguments';
import { declareInterface, JavaInterface, type Functional } from '../lang/support/classes/interfaces';
import type { Comparator } from './Comparator';
import type { Consumer } from './function/Consumer';
import {
  CONCURRENT,
  DISTINCT,
  IMMUTABLE,
  NONNULL,
  ORDERED,
  SIZED,
  SORTED,
  SUBSIZED,
} from './support/spliterators/characteristics';
import {
  DoubleSpliterator,
  IntSpliterator,
  LongSpliterator,
  PrimitiveSpliterator,
} from './support/spliterators/primitiveSpliterators';

/**
 * The source of a stream: it hands over its elements, and says what is known of them. On `OfInt` and its like,
 * `tryAdvance` gives boxes and `tryAdvance$IntConsumer` primitives.
 */
export abstract class Spliterator<T> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.Spliterator');
  }

  static readonly DISTINCT: number = DISTINCT;
  static readonly SORTED: number = SORTED;
  static readonly ORDERED: number = ORDERED;
  static readonly SIZED: number = SIZED;
  static readonly NONNULL: number = NONNULL;
  static readonly IMMUTABLE: number = IMMUTABLE;
  static readonly CONCURRENT: number = CONCURRENT;
  static readonly SUBSIZED: number = SUBSIZED;

  static readonly OfPrimitive = PrimitiveSpliterator;
  static readonly OfInt = IntSpliterator;
  static readonly OfLong = LongSpliterator;
  static readonly OfDouble = DoubleSpliterator;

  /** Gives the next element to `action`. False if there was none. */
  abstract tryAdvance(action: Functional<Consumer<T>, 'accept'>): boolean;

  /** Moves some of the elements, the first ones if they are ordered, to a new spliterator. Null if it cannot. */
  abstract trySplit(): Spliterator<T> | null;

  abstract estimateSize(): long;

  abstract characteristics(): number;

  forEachRemaining(action: Functional<Consumer<T>, 'accept'>): void {
    while (this.tryAdvance(action));
  }

  getExactSizeIfKnown(): long {
    return this.characteristics() & SIZED ? this.estimateSize() : -1n;
  }

  hasCharacteristics(characteristics: number): boolean {
    const wanted = intArg(characteristics, 'Spliterator.hasCharacteristics');
    return (this.characteristics() & wanted) === wanted;
  }

  /** The order of a SORTED spliterator, with null for the natural one. */
  getComparator(): Comparator<T> | null {
    throw new IllegalStateException();
  }
}

export declare namespace Spliterator {
  export type OfPrimitive<T, T_CONS, T_SPLITR extends Spliterator<T>> = PrimitiveSpliterator<T, T_CONS, T_SPLITR>;
  export type OfInt = IntSpliterator;
  export type OfLong = LongSpliterator;
  export type OfDouble = DoubleSpliterator;
}
