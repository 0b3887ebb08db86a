// PrimitiveIterator's nested interfaces. Import them through PrimitiveIterator, which needs them loaded first.
import type { long } from '../../../internal/types';
import { Double } from '../../../lang/Double';
import { Integer } from '../../../lang/Integer';
import { Long } from '../../../lang/Long';
import {
  callbackArg,
  declareInterface,
  JavaInterface,
  type Functional,
} from '../../../lang/support/classes/interfaces';
import type { Consumer } from '../../function/Consumer';
import { DoubleConsumer } from '../../function/DoubleConsumer';
import { IntConsumer } from '../../function/IntConsumer';
import { LongConsumer } from '../../function/LongConsumer';
import { PrimitiveIterator } from '../../PrimitiveIterator';
import { boxingAction } from './boxingAction';

export interface IntIterator extends PrimitiveIterator<Integer, Functional<IntConsumer, 'accept'>> {}

export abstract class IntIterator extends JavaInterface {
  static {
    declareInterface(this, 'java.util.PrimitiveIterator$OfInt', () => [PrimitiveIterator]);
  }

  abstract nextInt(): number;

  next(): Integer {
    return Integer.valueOf(this.nextInt());
  }

  forEachRemaining(action: Functional<Consumer<Integer>, 'accept'>): void {
    this.forEachRemaining$IntConsumer(boxingAction(action, IntConsumer, Integer, 'forEachRemaining'));
  }

  forEachRemaining$IntConsumer(action: Functional<IntConsumer, 'accept'>): void {
    const accept = callbackArg(action, 'accept', 'forEachRemaining');
    while (this.hasNext()) accept(this.nextInt());
  }

  forEachRemaining$Object(action: Functional<IntConsumer, 'accept'>): void {
    this.forEachRemaining$IntConsumer(action);
  }
}

export interface LongIterator extends PrimitiveIterator<Long, Functional<LongConsumer, 'accept'>> {}

export abstract class LongIterator extends JavaInterface {
  static {
    declareInterface(this, 'java.util.PrimitiveIterator$OfLong', () => [PrimitiveIterator]);
  }

  abstract nextLong(): long;

  next(): Long {
    return Long.valueOf(this.nextLong());
  }

  forEachRemaining(action: Functional<Consumer<Long>, 'accept'>): void {
    this.forEachRemaining$LongConsumer(boxingAction(action, LongConsumer, Long, 'forEachRemaining'));
  }

  forEachRemaining$LongConsumer(action: Functional<LongConsumer, 'accept'>): void {
    const accept = callbackArg(action, 'accept', 'forEachRemaining');
    while (this.hasNext()) accept(this.nextLong());
  }

  forEachRemaining$Object(action: Functional<LongConsumer, 'accept'>): void {
    this.forEachRemaining$LongConsumer(action);
  }
}

export interface DoubleIterator extends PrimitiveIterator<Double, Functional<DoubleConsumer, 'accept'>> {}

export abstract class DoubleIterator extends JavaInterface {
  static {
    declareInterface(this, 'java.util.PrimitiveIterator$OfDouble', () => [PrimitiveIterator]);
  }

  abstract nextDouble(): number;

  next(): Double {
    return Double.valueOf(this.nextDouble());
  }

  forEachRemaining(action: Functional<Consumer<Double>, 'accept'>): void {
    this.forEachRemaining$DoubleConsumer(boxingAction(action, DoubleConsumer, Double, 'forEachRemaining'));
  }

  forEachRemaining$DoubleConsumer(action: Functional<DoubleConsumer, 'accept'>): void {
    const accept = callbackArg(action, 'accept', 'forEachRemaining');
    while (this.hasNext()) accept(this.nextDouble());
  }

  forEachRemaining$Object(action: Functional<DoubleConsumer, 'accept'>): void {
    this.forEachRemaining$DoubleConsumer(action);
  }
}
