import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import { Iterator } from './Iterator';
import { DoubleIterator, IntIterator, LongIterator } from './support/spliterators/primitiveIterators';

export interface PrimitiveIterator<T, T_CONS> extends Iterator<T> {
  forEachRemaining$Object(action: T_CONS): void;
}

/**
 * An iterator that can give its elements unboxed. `next` and `forEachRemaining` give boxes, as any Iterator does;
 * `nextInt` and `forEachRemaining$IntConsumer`, and their like, give primitives.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export abstract class PrimitiveIterator<T, T_CONS> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.PrimitiveIterator', () => [Iterator]);
  }

  static readonly OfInt = IntIterator;
  static readonly OfLong = LongIterator;
  static readonly OfDouble = DoubleIterator;
}

export declare namespace PrimitiveIterator {
  export type OfInt = IntIterator;
  export type OfLong = LongIterator;
  export type OfDouble = DoubleIterator;
}
