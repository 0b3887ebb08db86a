// The four kinds of stream. Their interfaces import this file, so each class implements its own on first use.
import { Double } from '../../../lang/Double';
import { Integer } from '../../../lang/Integer';
import { Long } from '../../../lang/Long';
import { badArgument, checkCount, doubleArg } from '../../../lang/support/arguments/arguments';
import { newArray, newPlainArray, type JavaArray } from '../../../lang/support/classes/arrays';
import { declareClass, type ClassInfo } from '../../../lang/support/classes/classInfo';
import { implement } from '../../../lang/support/classes/interfaces';
import { classFor, type Primitive } from '../../../lang/support/classes/types';
import { DoubleSummaryStatistics } from '../../DoubleSummaryStatistics';
import { Consumer } from '../../function/Consumer';
import { DoubleConsumer } from '../../function/DoubleConsumer';
import { IntConsumer } from '../../function/IntConsumer';
import { LongConsumer } from '../../function/LongConsumer';
import { IntSummaryStatistics } from '../../IntSummaryStatistics';
import { LongSummaryStatistics } from '../../LongSummaryStatistics';
import { Optional } from '../../Optional';
import { OptionalDouble } from '../../OptionalDouble';
import { OptionalInt } from '../../OptionalInt';
import { OptionalLong } from '../../OptionalLong';
import type { Collector } from '../../stream/Collector';
import { DoubleStream } from '../../stream/DoubleStream';
import type { Gatherer } from '../../stream/Gatherer';
import { IntStream } from '../../stream/IntStream';
import { LongStream } from '../../stream/LongStream';
import { Stream } from '../../stream/Stream';
import { compareNaturally } from '../comparators/orders';
import { immutableList } from '../lists/immutableList';
import { DISTINCT, ORDERED, SORTED } from '../spliterators/characteristics';
import { SpliteratorIterator } from '../spliterators/iteration';
import { DOUBLE, INT, LONG, primitiveIterator, primitiveSpliterator, type Kind } from '../spliterators/primitiveViews';
import { partsOf } from './collectorParts';
import { MAY_STOP, type Flow } from './Flow';
import { functionOf, lateArg } from './functionOf';
import { gathering } from './gathering';
import { Pipeline, RESHAPED, type Shape } from './Pipeline';
import { mapping, sinkOf, sorting, type Stage } from './stages';

abstract class ConvertiblePipeline<T> extends Pipeline<T> {
  mapToInt(mapper: unknown): unknown {
    return this.mapTo(shapes().ints, mapper, 'mapToInt');
  }

  mapToLong(mapper: unknown): unknown {
    return this.mapTo(shapes().longs, mapper, 'mapToLong');
  }

  mapToDouble(mapper: unknown): unknown {
    return this.mapTo(shapes().doubles, mapper, 'mapToDouble');
  }
}

/** A comparator that answers with a boolean, as is easily written in JavaScript, would give a wrong order in silence. */
function orderOf(comparator: unknown, method: string): (a: unknown, b: unknown) => number {
  const compare = functionOf(comparator, 'compare', method);
  return (a, b) => doubleArg(compare(a, b), method);
}

class ReferencePipeline<T> extends ConvertiblePipeline<T> {
  /** Set if the last stage is a gatherer's. */
  private gathered?: { upstream: Flow<T>; whole: Gatherer<T, unknown, T>; stage: Stage<T, T>; isGreedy: boolean };

  flatMapToInt(mapper: unknown): unknown {
    return this.flatMapTo(shapes().ints, mapper, 'flatMapToInt');
  }

  flatMapToLong(mapper: unknown): unknown {
    return this.flatMapTo(shapes().longs, mapper, 'flatMapToLong');
  }

  flatMapToDouble(mapper: unknown): unknown {
    return this.flatMapTo(shapes().doubles, mapper, 'flatMapToDouble');
  }

  mapMultiToInt(mapper: unknown): unknown {
    return this.mapMultiTo(shapes().ints, mapper, 'mapMultiToInt');
  }

  mapMultiToLong(mapper: unknown): unknown {
    return this.mapMultiTo(shapes().longs, mapper, 'mapMultiToLong');
  }

  mapMultiToDouble(mapper: unknown): unknown {
    return this.mapMultiTo(shapes().doubles, mapper, 'mapMultiToDouble');
  }

  sorted(comparator?: unknown): this {
    if (!arguments.length) return this.sortNaturally((elements) => elements.sort(compareNaturally));
    const compare = orderOf(comparator, 'Stream.sorted');
    return this.extend(
      sorting((elements) => elements.sort(compare)),
      SORTED,
      ORDERED,
    );
  }

  gather(gatherer: Gatherer<T, unknown, T>): this {
    // Java makes one gatherer of two in a row, and then the first cannot see that the second is rejecting.
    const upstream = this.gathered?.upstream ?? this.flow;
    const whole = this.gathered?.whole.andThen(gatherer) ?? gatherer;
    const [stage, isGreedy] = gathering(whole);
    this.flow.use();
    const stream = this.shape.stream<this>(upstream.branch(stage, RESHAPED, isGreedy ? 0 : MAY_STOP));
    stream.gathered = { upstream, whole, stage, isGreedy };
    return stream;
  }

  /** Java starts a last gatherer and its collector first, and has them pull from the stages above. */
  protected override collectInto<A>(supply: () => A, accumulate: (container: A, element: T) => void): A {
    if (!this.gathered) return super.collectInto(supply, accumulate);
    const { upstream, stage, isGreedy } = this.gathered;
    this.flow.use();
    const source = upstream.pull();
    const sink = stage(
      sinkOf((element) => accumulate(container, element)),
      false,
    );
    sink.begin();
    const container = supply();
    if (isGreedy) source.forEachRemaining(sink.accept);
    else while (source.tryAdvance(sink.accept) && !sink.isDone());
    sink.end();
    return container;
  }

  override collect(...args: [unknown, unknown?, unknown?]): unknown {
    if (args.length > 1) return super.collect(...args);
    const { supply, accumulate, finish } = partsOf(args[0] as Collector<T, unknown, unknown>, 'Stream.collect');
    return finish(this.collectInto(supply, accumulate)) ?? null;
  }

  toArray(generator?: unknown): unknown[] {
    checkCount(arguments.length, 0, 1, 'Stream.toArray');
    if (!arguments.length) return this.intoArray((length) => newPlainArray(classFor(Object), length));
    const allocate = lateArg(generator, 'apply', 'Stream.toArray');
    return this.intoArray((length) => {
      const array = allocate(length);
      if (!Array.isArray(array)) throw badArgument(array, 'Stream.toArray', 'an array');
      return array;
    });
  }

  toList(): unknown {
    return immutableList(this.toArray(), true);
  }

  min(comparator: unknown): unknown {
    const compare = orderOf(comparator, 'Stream.min');
    return this.shape.optional(this.fold((a, b) => (compare(a, b) <= 0 ? a : b)));
  }

  max(comparator: unknown): unknown {
    const compare = orderOf(comparator, 'Stream.max');
    return this.shape.optional(this.fold((a, b) => (compare(a, b) >= 0 ? a : b)));
  }

  iterator(): unknown {
    return new SpliteratorIterator(this.flow.spliterator());
  }

  spliterator(): unknown {
    return this.flow.spliterator();
  }
}

interface Statistics<P> {
  accept(value: P): void;
  getAverage(): number;
}

abstract class PrimitivePipeline<P extends number | bigint> extends ConvertiblePipeline<P> {
  protected abstract box(value: P): unknown;
  protected abstract newStatistics(): Statistics<P>;

  private get primitive(): Primitive {
    return this.shape.kind!.name.toLowerCase() as Primitive;
  }

  protected convert<R>(shape: Shape<R>, convert: (value: P) => R, lost = 0): unknown {
    return shape.stream(this.flow.then(mapping(convert), lost));
  }

  mapToObj(mapper: unknown): unknown {
    return this.mapTo(shapes().references, mapper, 'mapToObj');
  }

  boxed(): unknown {
    return this.convert(shapes().references, this.box);
  }

  /** Typed arrays sort as Java does, with -0.0 before 0.0 and NaN last. */
  sorted(): this {
    return this.sortNaturally((elements) => {
      const array = newArray<Float64Array>(this.primitive, elements.length);
      array.set(elements as number[]);
      return array.sort() as Iterable<P>;
    });
  }

  toArray(): JavaArray {
    return this.intoArray((length) => newArray(this.primitive, length));
  }

  min(): unknown {
    return this.shape.optional(
      this.fold((a, b) => (typeof a === 'number' ? (Math.min(a, b as number) as P) : a < b ? a : b)),
    );
  }

  max(): unknown {
    return this.shape.optional(
      this.fold((a, b) => (typeof a === 'number' ? (Math.max(a, b as number) as P) : a > b ? a : b)),
    );
  }

  summaryStatistics(): Statistics<P> {
    const statistics = this.newStatistics();
    this.each((value) => statistics.accept(value));
    return statistics;
  }

  average(): OptionalDouble {
    const statistics = this.summaryStatistics() as Statistics<P> & { getCount(): unknown };
    return statistics.getCount() ? OptionalDouble.of(statistics.getAverage()) : OptionalDouble.empty();
  }

  iterator(): unknown {
    return primitiveIterator(this.shape.kind!, this.flow.spliterator());
  }

  spliterator(): unknown {
    return primitiveSpliterator(this.shape.kind!, this.flow.spliterator());
  }
}

class IntPipeline extends PrimitivePipeline<number> {
  protected box(value: number): Integer {
    return Integer.valueOf(value);
  }

  protected newStatistics(): Statistics<number> {
    return new IntSummaryStatistics();
  }

  sum(): number {
    let sum = 0;
    this.each((value) => (sum = (sum + value) | 0));
    return sum;
  }

  asLongStream(): unknown {
    return this.convert(shapes().longs, BigInt);
  }

  asDoubleStream(): unknown {
    return this.convert(shapes().doubles, Number);
  }
}

class LongPipeline extends PrimitivePipeline<bigint> {
  protected box(value: bigint): Long {
    return Long.valueOf(value);
  }

  protected newStatistics(): Statistics<bigint> {
    return new LongSummaryStatistics();
  }

  sum(): bigint {
    return this.fold((a, b) => BigInt.asIntN(64, a + b), 0n)!;
  }

  asDoubleStream(): unknown {
    return this.convert(shapes().doubles, Number, DISTINCT);
  }
}

class DoublePipeline extends PrimitivePipeline<number> {
  protected box(value: number): Double {
    return Double.valueOf(value);
  }

  protected newStatistics(): Statistics<number> {
    return new DoubleSummaryStatistics();
  }

  sum(): number {
    return (this.summaryStatistics() as DoubleSummaryStatistics).getSum();
  }
}

interface Shapes {
  references: Shape<unknown>;
  ints: Shape<number>;
  longs: Shape<bigint>;
  doubles: Shape<number>;
}

let defined: Shapes | undefined;

function defineShape<T>(
  type: ClassInfo & (new (shape: Shape<T>, flow: Flow<T>) => unknown),
  face: ClassInfo,
  consumer: ClassInfo,
  optional: { empty(): unknown; of(value: T): unknown },
  kind: Kind<T> | null,
): Shape<T> {
  declareClass(type, `java.util.stream.${kind?.name ?? 'Reference'}Pipeline`);
  implement(type, face);
  const shape: Shape<T> = {
    name: `${kind?.name ?? ''}Stream`,
    kind,
    apply: kind ? `applyAs${kind.name}` : 'apply',
    consumer,
    check: kind?.check ?? ((value) => (value ?? null) as T),
    optional: (element) => (element === undefined ? optional.empty() : optional.of(element)),
    stream: <S>(flow: Flow<T>) => new type(shape, flow) as S,
  };
  return shape;
}

export const shapes = (): Shapes =>
  (defined ??= {
    references: defineShape<unknown>(ReferencePipeline, Stream, Consumer, Optional, null),
    ints: defineShape(IntPipeline, IntStream, IntConsumer, OptionalInt, INT),
    longs: defineShape(LongPipeline, LongStream, LongConsumer, OptionalLong, LONG),
    doubles: defineShape(DoublePipeline, DoubleStream, DoubleConsumer, OptionalDouble, DOUBLE),
  });
