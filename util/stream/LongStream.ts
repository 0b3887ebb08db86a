import type { long, LongLike } from '../../internal/types';
import type { Long } from '../../lang/Long';
import { declareInterface, JavaInterface, type Functional } from '../../lang/support/classes/interfaces';
import type { BiConsumer } from '../function/BiConsumer';
import type { LongBinaryOperator } from '../function/LongBinaryOperator';
import type { LongConsumer } from '../function/LongConsumer';
import type { LongFunction } from '../function/LongFunction';
import type { LongPredicate } from '../function/LongPredicate';
import type { LongSupplier } from '../function/LongSupplier';
import type { LongToDoubleFunction } from '../function/LongToDoubleFunction';
import type { LongToIntFunction } from '../function/LongToIntFunction';
import type { LongUnaryOperator } from '../function/LongUnaryOperator';
import type { ObjLongConsumer } from '../function/ObjLongConsumer';
import type { Supplier } from '../function/Supplier';
import type { LongSummaryStatistics } from '../LongSummaryStatistics';
import type { OptionalDouble } from '../OptionalDouble';
import type { OptionalLong } from '../OptionalLong';
import type { PrimitiveIterator } from '../PrimitiveIterator';
import type { Spliterator } from '../Spliterator';
import { newBuilder } from '../support/streams/builder';
import {
  adopted,
  arrayStream,
  emptyStream,
  generatedStream,
  iteratedStream,
  joinedStream,
  rangeStream,
} from '../support/streams/factories';
import { LongExpander, LongStreamBuilder } from '../support/streams/nestedInterfaces';
import { shapes } from '../support/streams/pipelines';
import { BaseStream } from './BaseStream';
import type { Stream } from './Stream';
import type { DoubleStream } from './DoubleStream';
import type { IntStream } from './IntStream';

type Test = Functional<LongPredicate, 'test'>;
type Action = Functional<LongConsumer, 'accept'>;
type Operator = Functional<LongUnaryOperator, 'applyAsLong'>;
type Combiner = Functional<LongBinaryOperator, 'applyAsLong'>;

export interface LongStream extends BaseStream<Long, LongStream> {
  iterator(): PrimitiveIterator.OfLong;
  spliterator(): Spliterator.OfLong;
}

/** A lazy sequence of `long` values. */
export abstract class LongStream extends JavaInterface {
  static {
    declareInterface(this, 'java.util.stream.LongStream', () => [BaseStream]);
  }

  static readonly Builder = LongStreamBuilder;
  static readonly LongMapMultiConsumer = LongExpander;

  static builder(): LongStreamBuilder {
    return newBuilder(shapes().longs, LongStreamBuilder);
  }

  static empty(): LongStream {
    return emptyStream(shapes().longs);
  }

  static of(...values: LongLike[]): LongStream {
    return arrayStream(shapes().longs, values);
  }

  static of$long_A(values: BigInt64Array | readonly LongLike[]): LongStream {
    return arrayStream(shapes().longs, values);
  }

  static iterate(seed: LongLike, next: Operator): LongStream;
  static iterate(seed: LongLike, hasNext: Test, next: Operator): LongStream;
  static iterate(...args: unknown[]): LongStream {
    return iteratedStream(shapes().longs, args);
  }

  static generate(supplier: Functional<LongSupplier, 'getAsLong'>): LongStream {
    return generatedStream(shapes().longs, supplier);
  }

  static range(start: LongLike, endExclusive: LongLike): LongStream {
    return rangeStream(shapes().longs, start, endExclusive, false);
  }

  static rangeClosed(start: LongLike, end: LongLike): LongStream {
    return rangeStream(shapes().longs, start, end, true);
  }

  static concat(first: LongStream, second: LongStream): LongStream {
    return joinedStream(shapes().longs, first, second);
  }

  abstract filter(predicate: Test): LongStream;
  abstract map(mapper: Operator): LongStream;
  abstract mapToObj<U>(mapper: Functional<LongFunction<U>, 'apply'>): Stream<U>;
  abstract mapToInt(mapper: Functional<LongToIntFunction, 'applyAsInt'>): IntStream;
  abstract mapToDouble(mapper: Functional<LongToDoubleFunction, 'applyAsDouble'>): DoubleStream;
  abstract flatMap(mapper: Functional<LongFunction<LongStream | null>, 'apply'>): LongStream;
  abstract distinct(): LongStream;
  abstract sorted(): LongStream;
  abstract peek(action: Action): LongStream;
  abstract limit(maxSize: LongLike): LongStream;
  abstract skip(count: LongLike): LongStream;
  abstract asDoubleStream(): DoubleStream;
  abstract boxed(): Stream<Long>;

  abstract forEach(action: Action): void;
  abstract forEachOrdered(action: Action): void;
  abstract toArray(): BigInt64Array;
  abstract reduce(identity: LongLike, operator: Combiner): long;
  abstract reduce(operator: Combiner): OptionalLong;
  abstract collect<R>(
    supplier: Functional<Supplier<R>, 'get'>,
    accumulator: Functional<ObjLongConsumer<R>, 'accept'>,
    combiner: Functional<BiConsumer<R, R>, 'accept'>,
  ): R;
  abstract sum(): long;
  abstract min(): OptionalLong;
  abstract max(): OptionalLong;
  abstract count(): long;
  abstract average(): OptionalDouble;
  abstract summaryStatistics(): LongSummaryStatistics;
  abstract anyMatch(predicate: Test): boolean;
  abstract allMatch(predicate: Test): boolean;
  abstract noneMatch(predicate: Test): boolean;
  abstract findFirst(): OptionalLong;
  abstract findAny(): OptionalLong;

  mapMulti(mapper: Functional<LongExpander, 'accept'>): LongStream {
    return adopted(shapes().longs, this).mapMulti(mapper);
  }

  takeWhile(predicate: Test): LongStream {
    return adopted(shapes().longs, this).takeWhile(predicate);
  }

  dropWhile(predicate: Test): LongStream {
    return adopted(shapes().longs, this).dropWhile(predicate);
  }

  /** Gives bare primitives, where `iterator().next()` gives boxes. */
  [Symbol.iterator](): IterableIterator<long> {
    return adopted(shapes().longs, this)[Symbol.iterator]();
  }
}

export declare namespace LongStream {
  export type Builder = LongStreamBuilder;
  export type LongMapMultiConsumer = LongExpander;
}
