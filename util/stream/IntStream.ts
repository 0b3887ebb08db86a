import type { long, LongLike } from '../../internal/types';
import type { Integer } from '../../lang/Integer';
import { declareInterface, JavaInterface, type Functional } from '../../lang/support/classes/interfaces';
import type { BiConsumer } from '../function/BiConsumer';
import type { IntBinaryOperator } from '../function/IntBinaryOperator';
import type { IntConsumer } from '../function/IntConsumer';
import type { IntFunction } from '../function/IntFunction';
import type { IntPredicate } from '../function/IntPredicate';
import type { IntSupplier } from '../function/IntSupplier';
import type { IntToDoubleFunction } from '../function/IntToDoubleFunction';
import type { IntToLongFunction } from '../function/IntToLongFunction';
import type { IntUnaryOperator } from '../function/IntUnaryOperator';
import type { ObjIntConsumer } from '../function/ObjIntConsumer';
import type { Supplier } from '../function/Supplier';
import type { IntSummaryStatistics } from '../IntSummaryStatistics';
import type { OptionalDouble } from '../OptionalDouble';
import type { OptionalInt } from '../OptionalInt';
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
import { IntExpander, IntStreamBuilder } from '../support/streams/nestedInterfaces';
import { shapes } from '../support/streams/pipelines';
import { BaseStream } from './BaseStream';
import type { Stream } from './Stream';
import type { DoubleStream } from './DoubleStream';
import type { LongStream } from './LongStream';

type Test = Functional<IntPredicate, 'test'>;
type Action = Functional<IntConsumer, 'accept'>;
type Operator = Functional<IntUnaryOperator, 'applyAsInt'>;
type Combiner = Functional<IntBinaryOperator, 'applyAsInt'>;

export interface IntStream extends BaseStream<Integer, IntStream> {
  iterator(): PrimitiveIterator.OfInt;
  spliterator(): Spliterator.OfInt;
}

/** A lazy sequence of `int` values. */
export abstract class IntStream extends JavaInterface {
  static {
    declareInterface(this, 'java.util.stream.IntStream', () => [BaseStream]);
  }

  static readonly Builder = IntStreamBuilder;
  static readonly IntMapMultiConsumer = IntExpander;

  static builder(): IntStreamBuilder {
    return newBuilder(shapes().ints, IntStreamBuilder);
  }

  static empty(): IntStream {
    return emptyStream(shapes().ints);
  }

  static of(...values: number[]): IntStream {
    return arrayStream(shapes().ints, values);
  }

  static of$int_A(values: Int32Array | readonly number[]): IntStream {
    return arrayStream(shapes().ints, values);
  }

  static iterate(seed: number, next: Operator): IntStream;
  static iterate(seed: number, hasNext: Test, next: Operator): IntStream;
  static iterate(...args: unknown[]): IntStream {
    return iteratedStream(shapes().ints, args);
  }

  static generate(supplier: Functional<IntSupplier, 'getAsInt'>): IntStream {
    return generatedStream(shapes().ints, supplier);
  }

  static range(start: number, endExclusive: number): IntStream {
    return rangeStream(shapes().ints, start, endExclusive, false);
  }

  static rangeClosed(start: number, end: number): IntStream {
    return rangeStream(shapes().ints, start, end, true);
  }

  static concat(first: IntStream, second: IntStream): IntStream {
    return joinedStream(shapes().ints, first, second);
  }

  abstract filter(predicate: Test): IntStream;
  abstract map(mapper: Operator): IntStream;
  abstract mapToObj<U>(mapper: Functional<IntFunction<U>, 'apply'>): Stream<U>;
  abstract mapToLong(mapper: Functional<IntToLongFunction, 'applyAsLong'>): LongStream;
  abstract mapToDouble(mapper: Functional<IntToDoubleFunction, 'applyAsDouble'>): DoubleStream;
  abstract flatMap(mapper: Functional<IntFunction<IntStream | null>, 'apply'>): IntStream;
  abstract distinct(): IntStream;
  abstract sorted(): IntStream;
  abstract peek(action: Action): IntStream;
  abstract limit(maxSize: LongLike): IntStream;
  abstract skip(count: LongLike): IntStream;
  abstract asLongStream(): LongStream;
  abstract asDoubleStream(): DoubleStream;
  abstract boxed(): Stream<Integer>;

  abstract forEach(action: Action): void;
  abstract forEachOrdered(action: Action): void;
  abstract toArray(): Int32Array;
  abstract reduce(identity: number, operator: Combiner): number;
  abstract reduce(operator: Combiner): OptionalInt;
  abstract collect<R>(
    supplier: Functional<Supplier<R>, 'get'>,
    accumulator: Functional<ObjIntConsumer<R>, 'accept'>,
    combiner: Functional<BiConsumer<R, R>, 'accept'>,
  ): R;
  abstract sum(): number;
  abstract min(): OptionalInt;
  abstract max(): OptionalInt;
  abstract count(): long;
  abstract average(): OptionalDouble;
  abstract summaryStatistics(): IntSummaryStatistics;
  abstract anyMatch(predicate: Test): boolean;
  abstract allMatch(predicate: Test): boolean;
  abstract noneMatch(predicate: Test): boolean;
  abstract findFirst(): OptionalInt;
  abstract findAny(): OptionalInt;

  mapMulti(mapper: Functional<IntExpander, 'accept'>): IntStream {
    return adopted(shapes().ints, this).mapMulti(mapper);
  }

  takeWhile(predicate: Test): IntStream {
    return adopted(shapes().ints, this).takeWhile(predicate);
  }

  dropWhile(predicate: Test): IntStream {
    return adopted(shapes().ints, this).dropWhile(predicate);
  }

  /** Gives bare primitives, where `iterator().next()` gives boxes. */
  [Symbol.iterator](): IterableIterator<number> {
    return adopted(shapes().ints, this)[Symbol.iterator]();
  }
}

export declare namespace IntStream {
  export type Builder = IntStreamBuilder;
  export type IntMapMultiConsumer = IntExpander;
}
