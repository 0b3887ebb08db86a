import type { long, LongLike } from '../../internal/types';
import { declareInterface, JavaInterface, type Functional } from '../../lang/support/classes/interfaces';
import type { Comparator } from '../Comparator';
import type { BiConsumer } from '../function/BiConsumer';
import type { BiFunction } from '../function/BiFunction';
import type { BinaryOperator } from '../function/BinaryOperator';
import type { Consumer } from '../function/Consumer';
import type { DoubleConsumer } from '../function/DoubleConsumer';
import type { Function } from '../function/Function';
import type { IntConsumer } from '../function/IntConsumer';
import type { IntFunction } from '../function/IntFunction';
import type { LongConsumer } from '../function/LongConsumer';
import type { Predicate } from '../function/Predicate';
import type { Supplier } from '../function/Supplier';
import type { ToDoubleFunction } from '../function/ToDoubleFunction';
import type { ToIntFunction } from '../function/ToIntFunction';
import type { ToLongFunction } from '../function/ToLongFunction';
import type { UnaryOperator } from '../function/UnaryOperator';
import type { List } from '../List';
import type { Optional } from '../Optional';
import { newBuilder } from '../support/streams/builder';
import {
  adopted,
  arrayStream,
  emptyStream,
  generatedStream,
  iteratedStream,
  joinedStream,
} from '../support/streams/factories';
import type { Hidden } from '../support/streams/Hidden';
import { StreamBuilder } from '../support/streams/nestedInterfaces';
import { shapes } from '../support/streams/pipelines';
import { BaseStream } from './BaseStream';
import type { Collector } from './Collector';
import type { DoubleStream } from './DoubleStream';
import type { Gatherer } from './Gatherer';
import type { IntStream } from './IntStream';
import type { LongStream } from './LongStream';

type Test<T> = Functional<Predicate<T>, 'test'>;
type Action<T> = Functional<Consumer<T>, 'accept'>;
type PairAction<T, U> = Functional<BiConsumer<T, U>, 'accept'>;
type Mapping<T, R> = Functional<Function<T, R>, 'apply'>;
type Combiner<T> = Functional<BinaryOperator<T>, 'apply'>;
type Order<T> = Functional<Comparator<T>, 'compare'>;

export interface Stream<T> extends BaseStream<T, Stream<T>> {}

/**
 * A lazy sequence of values, which can be run once.
 *
 * @example
 * [...Stream.of('b', 'a', 'b').distinct().sorted()]; // [ 'a', 'b' ]
 */
export abstract class Stream<T> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.stream.Stream', () => [BaseStream]);
  }

  static readonly Builder = StreamBuilder;

  static builder<T>(): StreamBuilder<T> {
    return newBuilder(shapes().references, StreamBuilder);
  }

  static empty<T>(): Stream<T> {
    return emptyStream(shapes().references);
  }

  static of<T>(...values: T[]): Stream<T> {
    return arrayStream(shapes().references, values);
  }

  static of$Object_A<T>(values: readonly T[]): Stream<T> {
    return arrayStream(shapes().references, values);
  }

  static ofNullable<T>(value: T | null | undefined): Stream<T> {
    return value == null ? Stream.empty() : Stream.of(value);
  }

  static iterate<T>(seed: T, next: Functional<UnaryOperator<T>, 'apply'>): Stream<T>;
  static iterate<T>(seed: T, hasNext: Test<T>, next: Functional<UnaryOperator<T>, 'apply'>): Stream<T>;
  static iterate<T>(...args: unknown[]): Stream<T> {
    return iteratedStream(shapes().references, args);
  }

  static generate<T>(supplier: Functional<Supplier<T>, 'get'>): Stream<T> {
    return generatedStream(shapes().references, supplier);
  }

  static concat<T>(first: Stream<T>, second: Stream<T>): Stream<T> {
    return joinedStream(shapes().references, first, second);
  }

  abstract filter(predicate: Test<T>): Stream<T>;
  abstract map<R>(mapper: Mapping<T, R>): Stream<R>;
  abstract mapToInt(mapper: Functional<ToIntFunction<T>, 'applyAsInt'>): IntStream;
  abstract mapToLong(mapper: Functional<ToLongFunction<T>, 'applyAsLong'>): LongStream;
  abstract mapToDouble(mapper: Functional<ToDoubleFunction<T>, 'applyAsDouble'>): DoubleStream;
  abstract flatMap<R>(mapper: Mapping<T, Stream<R> | null>): Stream<R>;
  abstract flatMapToInt(mapper: Mapping<T, IntStream | null>): IntStream;
  abstract flatMapToLong(mapper: Mapping<T, LongStream | null>): LongStream;
  abstract flatMapToDouble(mapper: Mapping<T, DoubleStream | null>): DoubleStream;
  abstract distinct(): Stream<T>;
  abstract sorted(comparator?: Order<T>): Stream<T>;
  abstract peek(action: Action<T>): Stream<T>;
  abstract limit(maxSize: LongLike): Stream<T>;
  abstract skip(count: LongLike): Stream<T>;

  abstract forEach(action: Action<T>): void;
  abstract forEachOrdered(action: Action<T>): void;
  abstract toArray(): T[];
  abstract toArray<A>(generator: Functional<IntFunction<A[]>, 'apply'>): A[];
  abstract reduce(identity: T, operator: Combiner<T>): T;
  abstract reduce(operator: Combiner<T>): Optional<T>;
  abstract reduce<U>(identity: U, accumulator: Functional<BiFunction<U, T, U>, 'apply'>, combiner: Combiner<U>): U;
  abstract collect<R, A>(collector: Collector<T, A, R>): R;
  abstract collect<R>(
    supplier: Functional<Supplier<R>, 'get'>,
    accumulator: PairAction<R, T>,
    combiner: PairAction<R, R>,
  ): R;
  abstract min(comparator: Order<T>): Optional<T>;
  abstract max(comparator: Order<T>): Optional<T>;
  abstract count(): long;
  abstract anyMatch(predicate: Test<T>): boolean;
  abstract allMatch(predicate: Test<T>): boolean;
  abstract noneMatch(predicate: Test<T>): boolean;
  abstract findFirst(): Optional<T>;
  abstract findAny(): Optional<T>;

  mapMulti<R>(mapper: PairAction<T, Consumer<R>>): Stream<R> {
    return adopted(shapes().references, this).mapMulti(mapper);
  }

  mapMultiToInt(mapper: PairAction<T, IntConsumer>): IntStream {
    return adopted(shapes().references, this).mapMultiToInt(mapper);
  }

  mapMultiToLong(mapper: PairAction<T, LongConsumer>): LongStream {
    return adopted(shapes().references, this).mapMultiToLong(mapper);
  }

  mapMultiToDouble(mapper: PairAction<T, DoubleConsumer>): DoubleStream {
    return adopted(shapes().references, this).mapMultiToDouble(mapper);
  }

  takeWhile(predicate: Test<T>): Stream<T> {
    return adopted(shapes().references, this).takeWhile(predicate);
  }

  dropWhile(predicate: Test<T>): Stream<T> {
    return adopted(shapes().references, this).dropWhile(predicate);
  }

  gather<R>(gatherer: Gatherer<T, Hidden, R>): Stream<R> {
    return adopted(shapes().references, this).gather(gatherer);
  }

  /** An unmodifiable list, which may hold null. */
  toList(): List<T> {
    return adopted(shapes().references, this).toList();
  }

  [Symbol.iterator](): IterableIterator<T> {
    return adopted(shapes().references, this)[Symbol.iterator]();
  }
}

export declare namespace Stream {
  export type Builder<T> = StreamBuilder<T>;
}
