import type { long, LongLike } from '../../internal/types';
import type { Double } from '../../lang/Double';
import { declareInterface, JavaInterface, type Functional } from '../../lang/support/classes/interfaces';
import type { BiConsumer } from '../function/BiConsumer';
import type { DoubleBinaryOperator } from '../function/DoubleBinaryOperator';
import type { DoubleConsumer } from '../function/DoubleConsumer';
import type { DoubleFunction } from '../function/DoubleFunction';
import type { DoublePredicate } from '../function/DoublePredicate';
import type { DoubleSupplier } from '../function/DoubleSupplier';
import type { DoubleToIntFunction } from '../function/DoubleToIntFunction';
import type { DoubleToLongFunction } from '../function/DoubleToLongFunction';
import type { DoubleUnaryOperator } from '../function/DoubleUnaryOperator';
import type { ObjDoubleConsumer } from '../function/ObjDoubleConsumer';
import type { Supplier } from '../function/Supplier';
import type { DoubleSummaryStatistics } from '../DoubleSummaryStatistics';
import type { OptionalDouble } from '../OptionalDouble';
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
} from '../support/streams/factories';
import { DoubleExpander, DoubleStreamBuilder } from '../support/streams/nestedInterfaces';
import { shapes } from '../support/streams/pipelines';
import { BaseStream } from './BaseStream';
import type { Stream } from './Stream';
import type { IntStream } from './IntStream';
import type { LongStream } from './LongStream';

type Test = Functional<DoublePredicate, 'test'>;
type Action = Functional<DoubleConsumer, 'accept'>;
type Operator = Functional<DoubleUnaryOperator, 'applyAsDouble'>;
type Combiner = Functional<DoubleBinaryOperator, 'applyAsDouble'>;

export interface DoubleStream extends BaseStream<Double, DoubleStream> {
  iterator(): PrimitiveIterator.OfDouble;
  spliterator(): Spliterator.OfDouble;
}

/** A lazy sequence of `double` values. */
export abstract class DoubleStream extends JavaInterface {
  static {
    declareInterface(this, 'java.util.stream.DoubleStream', () => [BaseStream]);
  }

  static readonly Builder = DoubleStreamBuilder;
  static readonly DoubleMapMultiConsumer = DoubleExpander;

  static builder(): DoubleStreamBuilder {
    return newBuilder(shapes().doubles, DoubleStreamBuilder);
  }

  static empty(): DoubleStream {
    return emptyStream(shapes().doubles);
  }

  static of(...values: number[]): DoubleStream {
    return arrayStream(shapes().doubles, values);
  }

  static of$double_A(values: Float64Array | readonly number[]): DoubleStream {
    return arrayStream(shapes().doubles, values);
  }

  static iterate(seed: number, next: Operator): DoubleStream;
  static iterate(seed: number, hasNext: Test, next: Operator): DoubleStream;
  static iterate(...args: unknown[]): DoubleStream {
    return iteratedStream(shapes().doubles, args);
  }

  static generate(supplier: Functional<DoubleSupplier, 'getAsDouble'>): DoubleStream {
    return generatedStream(shapes().doubles, supplier);
  }

  static concat(first: DoubleStream, second: DoubleStream): DoubleStream {
    return joinedStream(shapes().doubles, first, second);
  }

  abstract filter(predicate: Test): DoubleStream;
  abstract map(mapper: Operator): DoubleStream;
  abstract mapToObj<U>(mapper: Functional<DoubleFunction<U>, 'apply'>): Stream<U>;
  abstract mapToInt(mapper: Functional<DoubleToIntFunction, 'applyAsInt'>): IntStream;
  abstract mapToLong(mapper: Functional<DoubleToLongFunction, 'applyAsLong'>): LongStream;
  abstract flatMap(mapper: Functional<DoubleFunction<DoubleStream | null>, 'apply'>): DoubleStream;
  abstract distinct(): DoubleStream;
  abstract sorted(): DoubleStream;
  abstract peek(action: Action): DoubleStream;
  abstract limit(maxSize: LongLike): DoubleStream;
  abstract skip(count: LongLike): DoubleStream;
  abstract boxed(): Stream<Double>;

  abstract forEach(action: Action): void;
  abstract forEachOrdered(action: Action): void;
  abstract toArray(): Float64Array;
  abstract reduce(identity: number, operator: Combiner): number;
  abstract reduce(operator: Combiner): OptionalDouble;
  abstract collect<R>(
    supplier: Functional<Supplier<R>, 'get'>,
    accumulator: Functional<ObjDoubleConsumer<R>, 'accept'>,
    combiner: Functional<BiConsumer<R, R>, 'accept'>,
  ): R;
  abstract sum(): number;
  abstract min(): OptionalDouble;
  abstract max(): OptionalDouble;
  abstract count(): long;
  abstract average(): OptionalDouble;
  abstract summaryStatistics(): DoubleSummaryStatistics;
  abstract anyMatch(predicate: Test): boolean;
  abstract allMatch(predicate: Test): boolean;
  abstract noneMatch(predicate: Test): boolean;
  abstract findFirst(): OptionalDouble;
  abstract findAny(): OptionalDouble;

  mapMulti(mapper: Functional<DoubleExpander, 'accept'>): DoubleStream {
    return adopted(shapes().doubles, this).mapMulti(mapper);
  }

  takeWhile(predicate: Test): DoubleStream {
    return adopted(shapes().doubles, this).takeWhile(predicate);
  }

  dropWhile(predicate: Test): DoubleStream {
    return adopted(shapes().doubles, this).dropWhile(predicate);
  }

  /** Gives bare primitives, where `iterator().next()` gives boxes. */
  [Symbol.iterator](): IterableIterator<number> {
    return adopted(shapes().doubles, this)[Symbol.iterator]();
  }
}

export declare namespace DoubleStream {
  export type Builder = DoubleStreamBuilder;
  export type DoubleMapMultiConsumer = DoubleExpander;
}
