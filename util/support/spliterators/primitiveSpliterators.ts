// Spliterator's nested interfaces. Import them through Spliterator, which needs them loaded first.
import { Double } from '../../../lang/Double';
import { Integer } from '../../../lang/Integer';
import { Long } from '../../../lang/Long';
import { declareInterface, JavaInterface, type Functional } from '../../../lang/support/classes/interfaces';
import type { Consumer } from '../../function/Consumer';
import { DoubleConsumer } from '../../function/DoubleConsumer';
import { IntConsumer } from '../../function/IntConsumer';
import { LongConsumer } from '../../function/LongConsumer';
import { Spliterator } from '../../Spliterator';
import { boxingAction } from './boxingAction';

export interface PrimitiveSpliterator<T, T_CONS, T_SPLITR extends Spliterator<T>> extends Spliterator<T> {
  trySplit(): T_SPLITR | null;
  tryAdvance$Object(action: T_CONS): boolean;
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars
export abstract class PrimitiveSpliterator<T, T_CONS, T_SPLITR extends Spliterator<T>> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.Spliterator$OfPrimitive', () => [Spliterator]);
  }

  forEachRemaining$Object(action: T_CONS): void {
    while (this.tryAdvance$Object(action));
  }
}

export interface IntSpliterator extends PrimitiveSpliterator<
  Integer,
  Functional<IntConsumer, 'accept'>,
  IntSpliterator
> {}

export abstract class IntSpliterator extends JavaInterface {
  static {
    declareInterface(this, 'java.util.Spliterator$OfInt', () => [PrimitiveSpliterator]);
  }

  abstract tryAdvance$IntConsumer(action: Functional<IntConsumer, 'accept'>): boolean;

  forEachRemaining$IntConsumer(action: Functional<IntConsumer, 'accept'>): void {
    while (this.tryAdvance$IntConsumer(action));
  }

  tryAdvance(action: Functional<Consumer<Integer>, 'accept'>): boolean {
    return this.tryAdvance$IntConsumer(boxingAction(action, IntConsumer, Integer, 'tryAdvance'));
  }

  forEachRemaining(action: Functional<Consumer<Integer>, 'accept'>): void {
    this.forEachRemaining$IntConsumer(boxingAction(action, IntConsumer, Integer, 'forEachRemaining'));
  }

  tryAdvance$Object(action: Functional<IntConsumer, 'accept'>): boolean {
    return this.tryAdvance$IntConsumer(action);
  }

  forEachRemaining$Object(action: Functional<IntConsumer, 'accept'>): void {
    this.forEachRemaining$IntConsumer(action);
  }
}

export interface LongSpliterator extends PrimitiveSpliterator<
  Long,
  Functional<LongConsumer, 'accept'>,
  LongSpliterator
> {}

export abstract class LongSpliterator extends JavaInterface {
  static {
    declareInterface(this, 'java.util.Spliterator$OfLong', () => [PrimitiveSpliterator]);
  }

  abstract tryAdvance$LongConsumer(action: Functional<LongConsumer, 'accept'>): boolean;

  forEachRemaining$LongConsumer(action: Functional<LongConsumer, 'accept'>): void {
    while (this.tryAdvance$LongConsumer(action));
  }

  tryAdvance(action: Functional<Consumer<Long>, 'accept'>): boolean {
    return this.tryAdvance$LongConsumer(boxingAction(action, LongConsumer, Long, 'tryAdvance'));
  }

  forEachRemaining(action: Functional<Consumer<Long>, 'accept'>): void {
    this.forEachRemaining$LongConsumer(boxingAction(action, LongConsumer, Long, 'forEachRemaining'));
  }

  tryAdvance$Object(action: Functional<LongConsumer, 'accept'>): boolean {
    return this.tryAdvance$LongConsumer(action);
  }

  forEachRemaining$Object(action: Functional<LongConsumer, 'accept'>): void {
    this.forEachRemaining$LongConsumer(action);
  }
}

export interface DoubleSpliterator extends PrimitiveSpliterator<
  Double,
  Functional<DoubleConsumer, 'accept'>,
  DoubleSpliterator
> {}

export abstract class DoubleSpliterator extends JavaInterface {
  static {
    declareInterface(this, 'java.util.Spliterator$OfDouble', () => [PrimitiveSpliterator]);
  }

  abstract tryAdvance$DoubleConsumer(action: Functional<DoubleConsumer, 'accept'>): boolean;

  forEachRemaining$DoubleConsumer(action: Functional<DoubleConsumer, 'accept'>): void {
    while (this.tryAdvance$DoubleConsumer(action));
  }

  tryAdvance(action: Functional<Consumer<Double>, 'accept'>): boolean {
    return this.tryAdvance$DoubleConsumer(boxingAction(action, DoubleConsumer, Double, 'tryAdvance'));
  }

  forEachRemaining(action: Functional<Consumer<Double>, 'accept'>): void {
    this.forEachRemaining$DoubleConsumer(boxingAction(action, DoubleConsumer, Double, 'forEachRemaining'));
  }

  tryAdvance$Object(action: Functional<DoubleConsumer, 'accept'>): boolean {
    return this.tryAdvance$DoubleConsumer(action);
  }

  forEachRemaining$Object(action: Functional<DoubleConsumer, 'accept'>): void {
    this.forEachRemaining$DoubleConsumer(action);
  }
}
