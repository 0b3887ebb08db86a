import type { CharSequence } from '../../internal/types';
import type { Boolean } from '../../lang/Boolean';
import { Double } from '../../lang/Double';
import { Integer } from '../../lang/Integer';
import { Long } from '../../lang/Long';
import { badCount, checkCount } from '../../lang/support/arguments/arguments';
import { declareClass } from '../../lang/support/classes/classInfo';
import type { Functional } from '../../lang/support/classes/interfaces';
import { JavaObject } from '../../lang/support/classes/JavaObject';
import { ArrayList } from '../ArrayList';
import type { Collection } from '../Collection';
import type { Comparator } from '../Comparator';
import { ConcurrentHashMap } from '../concurrent/ConcurrentHashMap';
import type { ConcurrentMap } from '../concurrent/ConcurrentMap';
import { DoubleSummaryStatistics } from '../DoubleSummaryStatistics';
import type { BiFunction } from '../function/BiFunction';
import { BinaryOperator } from '../function/BinaryOperator';
import type { Function } from '../function/Function';
import type { Predicate } from '../function/Predicate';
import type { Supplier } from '../function/Supplier';
import type { ToDoubleFunction } from '../function/ToDoubleFunction';
import type { ToIntFunction } from '../function/ToIntFunction';
import type { ToLongFunction } from '../function/ToLongFunction';
import { HashMap } from '../HashMap';
import { HashSet } from '../HashSet';
import { IntSummaryStatistics } from '../IntSummaryStatistics';
import type { List } from '../List';
import { LongSummaryStatistics } from '../LongSummaryStatistics';
import { Map } from '../Map';
import type { Optional } from '../Optional';
import { Set } from '../Set';
import { filling, grouping, keyed } from '../support/collectors/containers';
import { Partition } from '../support/collectors/Partition';
import {
  andThen,
  averaging,
  folding,
  joining,
  measureArg,
  optionalFolding,
  summarizing,
} from '../support/collectors/reductions';
import { immutableList } from '../support/lists/immutableList';
import { DOUBLE, INT, LONG } from '../support/spliterators/primitiveViews';
import { collectorOf } from '../support/streams/collectorOf';
import { CONCURRENT, IDENTITY_FINISH, itself, partsOf, UNORDERED, type Parts } from '../support/streams/collectorParts';
import { functionOf, lateArg } from '../support/streams/functionOf';
import type { Hidden } from '../support/streams/Hidden';
import { innerArg } from '../support/streams/Pipeline';
import { closing } from '../support/streams/stages';
import type { Collector } from './Collector';
import type { Stream } from './Stream';

type Mapping<T, R> = Functional<Function<T, R>, 'apply'>;
type Combiner<T> = Functional<BinaryOperator<T>, 'apply'>;
type Supply<T> = Functional<Supplier<T>, 'get'>;
type Test<T> = Functional<Predicate<T>, 'test'>;
type Order<T> = Functional<Comparator<T>, 'compare'>;
type To<T, R> = Collector<T, Hidden, R>;
type AnyMap = Map<unknown, unknown>;

const hashMap = (): AnyMap => new HashMap();
const concurrentMap = (): AnyMap => new ConcurrentHashMap();
const listParts = <T>(): Parts<T, List<T>, List<T>> => filling<T, List<T>>(() => new ArrayList<T>());
const setParts = <T>(): Parts<T, Set<T>, Set<T>> => {
  const parts = filling<T, Set<T>>(() => new HashSet<T>(), UNORDERED);
  // The smaller set goes into the larger.
  return { ...parts, combine: (a, b) => (a.size() < b.size() ? parts.combine(b, a) : parts.combine(a, b)) };
};

/** The arguments `(classifier, [[mapFactory,] downstream])`. */
function grouped(method: string, args: unknown[], newMap: () => AnyMap, traits: number): To<unknown, AnyMap> {
  checkCount(args.length, 1, 3, method);
  const group = args.length > 1 ? partsOf(args.at(-1) as To<unknown, unknown>, method) : listParts();
  const supply = args.length > 2 ? lateArg<AnyMap>(args[1], 'get', method) : newMap;
  return collectorOf(grouping<unknown, Hidden>(lateArg(args[0], 'apply', method), supply, group, traits));
}

/** The usual ways to collect a stream. */
export class Collectors extends JavaObject {
  static {
    declareClass(this, 'java.util.stream.Collectors');
  }

  private constructor() {
    super();
  }

  static toCollection<T, C extends Collection<T>>(collectionFactory: Supply<C>): To<T, C> {
    return collectorOf(filling<T, C>(lateArg(collectionFactory, 'get', 'Collectors.toCollection')));
  }

  static toList<T>(): To<T, List<T>> {
    return collectorOf(listParts<T>());
  }

  static toUnmodifiableList<T>(): To<T, List<T>> {
    return collectorOf(andThen(listParts<T>(), (list) => immutableList(list.toArray())));
  }

  static toSet<T>(): To<T, Set<T>> {
    return collectorOf(setParts<T>());
  }

  static toUnmodifiableSet<T>(): To<T, Set<T>> {
    return collectorOf(andThen(setParts<T>(), (set) => Set.copyOf(set)));
  }

  static joining(delimiter?: CharSequence): To<CharSequence, string>;
  static joining(delimiter: CharSequence, prefix: CharSequence, suffix: CharSequence): To<CharSequence, string>;
  static joining(...marks: unknown[]): To<CharSequence, string> {
    if (marks.length === 2 || marks.length > 3) throw badCount(marks.length, 'Collectors.joining', '0, 1 or 3');
    return collectorOf<CharSequence, string[], string>(joining(marks));
  }

  static mapping<T, U, A, R>(mapper: Mapping<T, U>, downstream: Collector<U, A, R>): To<T, R> {
    const map = lateArg<U>(mapper, 'apply', 'Collectors.mapping');
    const parts = partsOf(downstream, 'Collectors.mapping');
    return collectorOf<T, A, R>({
      ...parts,
      accumulate: (container, element) => parts.accumulate(container, map(element) ?? (null as U)),
    });
  }

  static flatMapping<T, U, A, R>(mapper: Mapping<T, Stream<U> | null>, downstream: Collector<U, A, R>): To<T, R> {
    const method = 'Collectors.flatMapping';
    const map = lateArg(mapper, 'apply', method);
    const parts = partsOf(downstream, method);
    const accumulate = (container: A, element: T): void => {
      const inner = innerArg<U>(map(element), { name: 'Stream' }, method);
      if (inner) closing(inner, () => inner.sequential().forEach((each) => parts.accumulate(container, each)));
    };
    return collectorOf<T, A, R>({ ...parts, accumulate });
  }

  static filtering<T, A, R>(predicate: Test<T>, downstream: Collector<T, A, R>): To<T, R> {
    const test = lateArg(predicate, 'test', 'Collectors.filtering');
    const parts = partsOf(downstream, 'Collectors.filtering');
    return collectorOf<T, A, R>({
      ...parts,
      accumulate: (container, element) => void (test(element) && parts.accumulate(container, element)),
    });
  }

  static collectingAndThen<T, A, R, RR>(downstream: Collector<T, A, R>, finisher: Mapping<R, RR>): Collector<T, A, RR> {
    const method = 'Collectors.collectingAndThen';
    return collectorOf(andThen(partsOf(downstream, method), functionOf<RR>(finisher, 'apply', method)));
  }

  static counting<T>(): To<T, Long> {
    return collectorOf(
      folding<T, number, Long>(
        0,
        () => 1,
        (a, b) => a + b,
        Long.valueOf,
      ),
    );
  }

  static minBy<T>(comparator: Order<T>): To<T, Optional<T>> {
    return Collectors.reducing(BinaryOperator.minBy(comparator));
  }

  static maxBy<T>(comparator: Order<T>): To<T, Optional<T>> {
    return Collectors.reducing(BinaryOperator.maxBy(comparator));
  }

  static summingInt<T>(mapper: Functional<ToIntFunction<T>, 'applyAsInt'>): To<T, Integer> {
    const measure = measureArg(INT, mapper, 'Collectors.summingInt');
    return collectorOf(folding<T, number, Integer>(0, measure, (a, b) => (a + b) | 0, Integer.valueOf));
  }

  static summingLong<T>(mapper: Functional<ToLongFunction<T>, 'applyAsLong'>): To<T, Long> {
    const measure = measureArg(LONG, mapper, 'Collectors.summingLong');
    return collectorOf(folding<T, bigint, Long>(0n, measure, (a, b) => BigInt.asIntN(64, a + b), Long.valueOf));
  }

  static summingDouble<T>(mapper: Functional<ToDoubleFunction<T>, 'applyAsDouble'>): To<T, Double> {
    const parts = summarizing(DoubleSummaryStatistics, measureArg(DOUBLE, mapper, 'Collectors.summingDouble'));
    return collectorOf<T, Hidden, Double>(andThen(parts, (summary) => Double.valueOf(summary.getSum())));
  }

  static averagingInt<T>(mapper: Functional<ToIntFunction<T>, 'applyAsInt'>): To<T, Double> {
    const measure = measureArg(INT, mapper, 'Collectors.averagingInt');
    return collectorOf<T, Hidden, Double>(averaging(IntSummaryStatistics, measure));
  }

  static averagingLong<T>(mapper: Functional<ToLongFunction<T>, 'applyAsLong'>): To<T, Double> {
    const measure = measureArg(LONG, mapper, 'Collectors.averagingLong');
    return collectorOf<T, Hidden, Double>(averaging(LongSummaryStatistics, measure));
  }

  static averagingDouble<T>(mapper: Functional<ToDoubleFunction<T>, 'applyAsDouble'>): To<T, Double> {
    const measure = measureArg(DOUBLE, mapper, 'Collectors.averagingDouble');
    return collectorOf<T, Hidden, Double>(averaging(DoubleSummaryStatistics, measure));
  }

  static summarizingInt<T>(mapper: Functional<ToIntFunction<T>, 'applyAsInt'>): To<T, IntSummaryStatistics> {
    const measure = measureArg(INT, mapper, 'Collectors.summarizingInt');
    return collectorOf<T, Hidden, IntSummaryStatistics>(summarizing(IntSummaryStatistics, measure));
  }

  static summarizingLong<T>(mapper: Functional<ToLongFunction<T>, 'applyAsLong'>): To<T, LongSummaryStatistics> {
    const measure = measureArg(LONG, mapper, 'Collectors.summarizingLong');
    return collectorOf<T, Hidden, LongSummaryStatistics>(summarizing(LongSummaryStatistics, measure));
  }

  static summarizingDouble<T>(
    mapper: Functional<ToDoubleFunction<T>, 'applyAsDouble'>,
  ): To<T, DoubleSummaryStatistics> {
    const measure = measureArg(DOUBLE, mapper, 'Collectors.summarizingDouble');
    return collectorOf<T, Hidden, DoubleSummaryStatistics>(summarizing(DoubleSummaryStatistics, measure));
  }

  static reducing<T>(operator: Combiner<T>): To<T, Optional<T>>;
  static reducing<T>(identity: T, operator: Combiner<T>): To<T, T>;
  static reducing<T, U>(identity: U, mapper: Mapping<T, U>, operator: Combiner<U>): To<T, U>;
  static reducing(...args: unknown[]): unknown {
    const method = 'Collectors.reducing';
    checkCount(args.length, 1, 3, method);
    const operator = lateArg(args.at(-1), 'apply', method);
    if (args.length === 1) return collectorOf(optionalFolding(operator));
    const map = args.length > 2 ? lateArg(args[1], 'apply', method) : itself;
    return collectorOf(folding(args[0] ?? null, map, operator, itself));
  }

  static groupingBy<T, K>(classifier: Mapping<T, K>): To<T, Map<K, List<T>>>;
  static groupingBy<T, K, A, D>(classifier: Mapping<T, K>, downstream: Collector<T, A, D>): To<T, Map<K, D>>;
  static groupingBy<T, K, D, A, M extends Map<K, D>>(
    classifier: Mapping<T, K>,
    mapFactory: Supply<M>,
    downstream: Collector<T, A, D>,
  ): To<T, M>;
  static groupingBy(...args: unknown[]): unknown {
    return grouped('Collectors.groupingBy', args, hashMap, 0);
  }

  static groupingByConcurrent<T, K>(classifier: Mapping<T, K>): To<T, ConcurrentMap<K, List<T>>>;
  static groupingByConcurrent<T, K, A, D>(
    classifier: Mapping<T, K>,
    downstream: Collector<T, A, D>,
  ): To<T, ConcurrentMap<K, D>>;
  static groupingByConcurrent<T, K, A, D, M extends ConcurrentMap<K, D>>(
    classifier: Mapping<T, K>,
    mapFactory: Supply<M>,
    downstream: Collector<T, A, D>,
  ): To<T, M>;
  static groupingByConcurrent(...args: unknown[]): unknown {
    return grouped('Collectors.groupingByConcurrent', args, concurrentMap, CONCURRENT | UNORDERED);
  }

  static partitioningBy<T>(predicate: Test<T>): To<T, Map<Boolean, List<T>>>;
  static partitioningBy<T, D, A>(predicate: Test<T>, downstream: Collector<T, A, D>): To<T, Map<Boolean, D>>;
  static partitioningBy<T>(predicate: Test<T>, downstream?: To<T, unknown>): unknown {
    const method = 'Collectors.partitioningBy';
    const test = lateArg(predicate, 'test', method);
    const side: Parts<T, Hidden, unknown> = arguments.length > 1 ? partsOf(downstream!, method) : listParts<T>();
    // Java works on the side for true first.
    const both = (make: (index: number) => unknown): Partition<unknown> => new Partition([make(1), make(0)].reverse());
    return collectorOf<T, Partition<unknown>, Partition<unknown>>({
      supply: () => both(() => side.supply()),
      accumulate: ({ $sides }, element) => side.accumulate($sides[test(element) ? 1 : 0], element),
      combine: (left, right) => both((index) => side.combine(left.$sides[index], right.$sides[index])),
      finish: side.traits & IDENTITY_FINISH ? itself : ({ $sides }) => both((index) => side.finish($sides[index])),
      traits: side.traits & IDENTITY_FINISH,
    });
  }

  static toMap<T, K, U>(keyMapper: Mapping<T, K>, valueMapper: Mapping<T, U>, merge?: Combiner<U>): To<T, Map<K, U>>;
  static toMap<T, K, U, M extends Map<K, U>>(
    keyMapper: Mapping<T, K>,
    valueMapper: Mapping<T, U>,
    merge: Combiner<U>,
    mapFactory: Supply<M>,
  ): To<T, M>;
  static toMap(...args: unknown[]): unknown {
    checkCount(args.length, 2, 4, 'Collectors.toMap');
    return collectorOf(keyed('Collectors.toMap', args, hashMap));
  }

  static toConcurrentMap<T, K, U>(
    keyMapper: Mapping<T, K>,
    valueMapper: Mapping<T, U>,
    merge?: Combiner<U>,
  ): To<T, ConcurrentMap<K, U>>;
  static toConcurrentMap<T, K, U, M extends ConcurrentMap<K, U>>(
    keyMapper: Mapping<T, K>,
    valueMapper: Mapping<T, U>,
    merge: Combiner<U>,
    mapFactory: Supply<M>,
  ): To<T, M>;
  static toConcurrentMap(...args: unknown[]): unknown {
    checkCount(args.length, 2, 4, 'Collectors.toConcurrentMap');
    return collectorOf(keyed('Collectors.toConcurrentMap', args, concurrentMap, CONCURRENT | UNORDERED));
  }

  static toUnmodifiableMap<T, K, U>(
    keyMapper: Mapping<T, K>,
    valueMapper: Mapping<T, U>,
    merge?: Combiner<U>,
  ): To<T, Map<K, U>>;
  static toUnmodifiableMap(...args: unknown[]): unknown {
    const method = 'Collectors.toUnmodifiableMap';
    checkCount(args.length, 2, 3, method);
    for (const each of args) functionOf(each, 'apply', method);
    return collectorOf(andThen(keyed(method, args, hashMap), (map) => Map.copyOf(map)));
  }

  static teeing<T, R1, R2, R>(
    first: To<T, R1>,
    second: To<T, R2>,
    merger: Functional<BiFunction<R1, R2, R>, 'apply'>,
  ): To<T, R> {
    const method = 'Collectors.teeing';
    const [one, two] = [partsOf(first, method), partsOf(second, method)];
    const merge = functionOf<R>(merger, 'apply', method);
    return collectorOf<T, unknown[], R>({
      supply: () => [one.supply(), two.supply()],
      accumulate(pair, element) {
        one.accumulate(pair[0], element);
        two.accumulate(pair[1], element);
      },
      combine: (left, right) => [one.combine(left[0], right[0]), two.combine(left[1], right[1])],
      finish: (pair) => merge(one.finish(pair[0]), two.finish(pair[1])),
      traits: one.traits & two.traits & ~IDENTITY_FINISH,
    });
  }
}
