import { originAfterFence } from '../internal/messages/streams';
import type { LongLike } from '../internal/types';
import { ArrayIndexOutOfBoundsException } from '../lang/ArrayIndexOutOfBoundsException';
import { badArgument, checkCount, intArg, longArg, MAX_LONG } from '../lang/support/arguments/arguments';
import { isArray } from '../lang/support/arguments/arrayArguments';
import { primitiveOf } from '../lang/support/classes/arrays';
import { declareClass } from '../lang/support/classes/classInfo';
import { JavaObject } from '../lang/support/classes/JavaObject';
import type { Collection } from './Collection';
import type { Iterator } from './Iterator';
import { PrimitiveIterator } from './PrimitiveIterator';
import { Spliterator } from './Spliterator';
import {
  AbstractDoubleSpliterator as DoubleBase,
  AbstractIntSpliterator as IntBase,
  AbstractLongSpliterator as LongBase,
  AbstractSpliterator as Base,
} from './support/spliterators/abstractSpliterators';
import { ArraySpliterator } from './support/spliterators/ArraySpliterator';
import { CONCURRENT, EXACT } from './support/spliterators/characteristics';
import { IteratorSpliterator, SpliteratorIterator, type Cursor } from './support/spliterators/iteration';
import {
  bareCursor,
  bareSpliterator,
  DOUBLE,
  INT,
  kindOf,
  LONG,
  primitiveIterator,
  primitiveSpliterator,
} from './support/spliterators/primitiveViews';

const METHOD = 'Spliterators.spliterator';

const sized = (traits: number): number => (traits & CONCURRENT ? traits : traits | EXACT);

function ofArray(array: ArrayLike<unknown>, traits: number, from = 0, to = array.length): Spliterator<unknown> {
  if (from > to) throw new ArrayIndexOutOfBoundsException(originAfterFence(from, to));
  if (from < 0 || to > array.length) throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
  const bare = new ArraySpliterator(array, traits, from, to);
  const primitive = primitiveOf(array);
  if (!primitive) return bare;
  const kind = [INT, LONG, DOUBLE].find(({ name }) => name.toLowerCase() === primitive);
  if (!kind) throw badArgument(array, METHOD, 'an array of int, long, double or references');
  return primitiveSpliterator<Spliterator<unknown>>(kind, bare);
}

function ofIterator(value: unknown, size: bigint, traits: number, method: string): Spliterator<unknown> {
  const iterator = value as Cursor<unknown>;
  if (typeof iterator?.hasNext !== 'function') throw badArgument(value, method, 'an Iterator');
  const kind = kindOf(iterator, PrimitiveIterator);
  const bare = new IteratorSpliterator(() => [kind ? bareCursor(kind, iterator) : iterator, size], traits);
  return kind ? primitiveSpliterator(kind, bare) : bare;
}

/** Makes spliterators of arrays, collections and iterators, and iterators of spliterators. */
export class Spliterators extends JavaObject {
  static {
    declareClass(this, 'java.util.Spliterators');
  }

  static readonly AbstractSpliterator = Base;
  static readonly AbstractIntSpliterator = IntBase;
  static readonly AbstractLongSpliterator = LongBase;
  static readonly AbstractDoubleSpliterator = DoubleBase;

  private constructor() {
    super();
  }

  static emptySpliterator<T>(): Spliterator<T> {
    return new ArraySpliterator<T>([], 0);
  }

  static emptyIntSpliterator(): Spliterator.OfInt {
    return primitiveSpliterator<Spliterator.OfInt>(INT, Spliterators.emptySpliterator());
  }

  static emptyLongSpliterator(): Spliterator.OfLong {
    return primitiveSpliterator<Spliterator.OfLong>(LONG, Spliterators.emptySpliterator());
  }

  static emptyDoubleSpliterator(): Spliterator.OfDouble {
    return primitiveSpliterator<Spliterator.OfDouble>(DOUBLE, Spliterators.emptySpliterator());
  }

  static spliterator(array: Int32Array, characteristics: number): Spliterator.OfInt;
  static spliterator(array: BigInt64Array, characteristics: number): Spliterator.OfLong;
  static spliterator(array: Float64Array, characteristics: number): Spliterator.OfDouble;
  static spliterator<T>(source: Collection<T> | readonly T[], characteristics: number): Spliterator<T>;
  static spliterator<T>(array: readonly unknown[], characteristics: number): Spliterator<T>;
  static spliterator(iterator: PrimitiveIterator.OfInt, size: LongLike, characteristics: number): Spliterator.OfInt;
  static spliterator(iterator: PrimitiveIterator.OfLong, size: LongLike, characteristics: number): Spliterator.OfLong;
  static spliterator(
    iterator: PrimitiveIterator.OfDouble,
    size: LongLike,
    characteristics: number,
  ): Spliterator.OfDouble;
  static spliterator<T>(iterator: Iterator<T>, size: LongLike, characteristics: number): Spliterator<T>;
  static spliterator(array: Int32Array, from: number, to: number, characteristics: number): Spliterator.OfInt;
  static spliterator(array: BigInt64Array, from: number, to: number, characteristics: number): Spliterator.OfLong;
  static spliterator(array: Float64Array, from: number, to: number, characteristics: number): Spliterator.OfDouble;
  static spliterator<T>(array: readonly T[], from: number, to: number, characteristics: number): Spliterator<T>;
  static spliterator<T>(array: readonly unknown[], from: number, to: number, characteristics: number): Spliterator<T>;
  static spliterator(source: unknown, ...rest: unknown[]): unknown {
    checkCount(arguments.length, 2, 4, METHOD);
    const traits = intArg(rest.pop(), METHOD);
    if (rest.length === 1) return ofIterator(source, longArg(rest[0], METHOD), sized(traits), METHOD);
    if (isArray(source)) return ofArray(source, traits, ...rest.map((index) => intArg(index, METHOD)));
    const collection = source as Collection<unknown>;
    if (rest.length || typeof collection?.iterator !== 'function') {
      throw badArgument(source, METHOD, rest.length ? 'an array' : 'an array or a Collection');
    }
    return new IteratorSpliterator(() => [collection.iterator(), BigInt(collection.size())], sized(traits));
  }

  static spliteratorUnknownSize(iterator: PrimitiveIterator.OfInt, characteristics: number): Spliterator.OfInt;
  static spliteratorUnknownSize(iterator: PrimitiveIterator.OfLong, characteristics: number): Spliterator.OfLong;
  static spliteratorUnknownSize(iterator: PrimitiveIterator.OfDouble, characteristics: number): Spliterator.OfDouble;
  static spliteratorUnknownSize<T>(iterator: Iterator<T>, characteristics: number): Spliterator<T>;
  static spliteratorUnknownSize(iterator: unknown, characteristics: number): unknown {
    const method = 'Spliterators.spliteratorUnknownSize';
    return ofIterator(iterator, MAX_LONG, intArg(characteristics, method) & ~EXACT, method);
  }

  static iterator(spliterator: Spliterator.OfInt): PrimitiveIterator.OfInt;
  static iterator(spliterator: Spliterator.OfLong): PrimitiveIterator.OfLong;
  static iterator(spliterator: Spliterator.OfDouble): PrimitiveIterator.OfDouble;
  static iterator<T>(spliterator: Spliterator<T>): Iterator<T>;
  static iterator(spliterator: unknown): unknown {
    const kind = kindOf(spliterator, Spliterator) ?? null;
    const bare = bareSpliterator(kind, spliterator, 'Spliterators.iterator');
    return kind ? primitiveIterator(kind, bare) : new SpliteratorIterator(bare);
  }
}

export declare namespace Spliterators {
  export type AbstractSpliterator<T> = Base<T>;
  export type AbstractIntSpliterator = IntBase;
  export type AbstractLongSpliterator = LongBase;
  export type AbstractDoubleSpliterator = DoubleBase;
}
