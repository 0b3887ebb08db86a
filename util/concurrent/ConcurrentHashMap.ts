import type { long, LongLike } from '../../internal/types';
import { Serializable } from '../../io/Serializable';
import { Boolean as JavaBoolean } from '../../lang/Boolean';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { floatArg, intArg } from '../../lang/support/arguments/arguments';
import { declareClass } from '../../lang/support/classes/classInfo';
import { implement, type Functional } from '../../lang/support/classes/interfaces';
import type { Collection } from '../Collection';
import type { Enumeration } from '../Enumeration';
import type { DoubleBinaryOperator } from '../function/DoubleBinaryOperator';
import type { IntBinaryOperator } from '../function/IntBinaryOperator';
import type { LongBinaryOperator } from '../function/LongBinaryOperator';
import type { ToDoubleBiFunction } from '../function/ToDoubleBiFunction';
import type { ToDoubleFunction } from '../function/ToDoubleFunction';
import type { ToIntBiFunction } from '../function/ToIntBiFunction';
import type { ToIntFunction } from '../function/ToIntFunction';
import type { ToLongBiFunction } from '../function/ToLongBiFunction';
import type { ToLongFunction } from '../function/ToLongFunction';
import type { Iterator } from '../Iterator';
import type { Set } from '../Set';
import type { Spliterator } from '../Spliterator';
import type { Action, Mapping, PairAction, PairMapping } from '../support/collections/callbacks';
import { nonNull } from '../support/collections/checks';
import { IteratorEnumeration } from '../support/collections/enumerations';
import { mapArg, type Entries } from '../support/collections/sources';
import { spliteratorOf } from '../support/collections/spliterators';
import { ConcurrentTable } from '../support/hashing/ConcurrentTable';
import { powerOfTwoFor } from '../support/hashing/HashTable';
import { isSizing } from '../support/hashing/sizing';
import {
  bulkForEach,
  bulkReduce,
  bulkSearch,
  foldToDouble,
  foldToInt,
  foldToLong,
  ofPairs,
  snapshotsOf,
} from '../support/maps/bulkOperations';
import { ComputingMap } from '../support/maps/ComputingMap';
import { ConcurrentEntries, concurrentIterator, ConcurrentValues } from '../support/maps/concurrentViews';
import type { BaseEntry } from '../support/maps/entries';
import { KeySetView } from '../support/maps/KeySetView';
import type { MapEntry } from '../support/maps/MapEntry';
import { distinctIn, type Part } from '../support/maps/StoreIterator';
import { CONCURRENT, NONNULL } from '../support/spliterators/characteristics';
import { ConcurrentMap } from './ConcurrentMap';

type Reducer<T> = PairMapping<T, T, T>;
type ToInt<T> = Functional<ToIntFunction<T>, 'applyAsInt'>;
type IntReducer = Functional<IntBinaryOperator, 'applyAsInt'>;
type ToLong<T> = Functional<ToLongFunction<T>, 'applyAsLong'>;
type LongReducer = Functional<LongBinaryOperator, 'applyAsLong'>;
type ToDouble<T> = Functional<ToDoubleFunction<T>, 'applyAsDouble'>;
type DoubleReducer = Functional<DoubleBinaryOperator, 'applyAsDouble'>;

type View<K, V> = KeySetView<K, V>;

/** The number of buckets for `(capacity, loadFactor, concurrencyLevel)`, or for the first of them. */
function bucketsFor(args: readonly unknown[]): number {
  if (!args.length) return 0;
  const method = 'new ConcurrentHashMap';
  const capacity = intArg(args[0], method);
  const loadFactor = args.length > 1 ? floatArg(args[1], method) : 0.75;
  const threads = args.length > 2 ? intArg(args[2], method) : 1;
  if (capacity < 0 || !(loadFactor > 0) || threads <= 0) throw new IllegalArgumentException();
  return powerOfTwoFor(Math.trunc(1 + Math.fround(Math.max(capacity, threads) / loadFactor)));
}

export interface ConcurrentHashMap<K, V> extends ConcurrentMap<K, V> {}

/**
 * A hash table that refuses null, and that may be changed while it is being iterated. There is one thread, so the bulk
 * operations ignore the threshold above which Java runs them in parallel.
 */
export class ConcurrentHashMap<K, V> extends ComputingMap<K, V> {
  static {
    declareClass(this, 'java.util.concurrent.ConcurrentHashMap');
    implement(this, ConcurrentMap, Serializable);
  }

  static readonly KeySetView = KeySetView;

  /** @internal */
  declare $store: ConcurrentTable<K, V>;

  constructor(capacity?: number, loadFactor?: number, concurrencyLevel?: number);
  constructor(entries: Entries<K, V>);
  constructor(...args: unknown[]) {
    const source = isSizing(args) ? null : mapArg(args[0] as Entries<K, V>, 'new ConcurrentHashMap');
    super(new ConcurrentTable(bucketsFor(source ? [source.size()] : args)));
    if (source) this.putAll(source);
  }

  static newKeySet<K>(capacity?: number): View<K, JavaBoolean>;
  static newKeySet<K>(...args: [number?]): View<K, JavaBoolean> {
    return new ConcurrentHashMap<K, JavaBoolean>(...args).keySet(JavaBoolean.TRUE);
  }

  /** @internal */
  override $admit(value: V): V {
    return nonNull(value, 'ConcurrentHashMap');
  }

  /** @internal Computing allocates the table even if it adds nothing, which changes how far `putAll` grows it. */
  override $findToCompute(key: K): BaseEntry<K, V> | null {
    const node = this.$store.find(key);
    this.$store.allocate();
    return node;
  }

  /** @internal */
  override $findAgain(key: K): BaseEntry<K, V> | null {
    return this.$store.find(key);
  }

  /** @internal */
  override $spliterator<T>(view: Collection<T>, part: Part): Spliterator<T> {
    return spliteratorOf(view, distinctIn(part) | CONCURRENT | NONNULL);
  }

  /** @internal */
  override $iterator<T>(part: Part): Iterator<T> {
    return concurrentIterator(this, part);
  }

  /** @internal */
  override $visit<T>(part: Part, visit: (item: T) => void): void {
    this.$iterator<T>(part).forEachRemaining(visit);
  }

  mappingCount(): long {
    return BigInt(this.$store.size);
  }

  override containsValue(value: unknown): boolean {
    return super.containsValue(this.$admit(value as V));
  }

  /** Whether some key has this value. */
  contains(value: unknown): boolean {
    return this.containsValue(value);
  }

  override computeIfPresent(key: K, remapping: PairMapping<K, V, V>): V {
    const value = super.computeIfPresent(key, remapping);
    this.$store.allocate();
    return value;
  }

  override putAll(entries: Entries<K, V>): void {
    const source = mapArg(entries, 'Map.putAll');
    if (this.$store.isAllocated) this.$store.reserve(this.size() + source.size());
    for (const [key, value] of source) this.$put(key, value);
  }

  keys(): Enumeration<K> {
    return new IteratorEnumeration(this.$iterator<K>('key'));
  }

  elements(): Enumeration<V> {
    return new IteratorEnumeration(this.$iterator<V>('value'));
  }

  /** Given a value, the set takes new keys and maps them to it. */
  override keySet(mappedValue?: V): View<K, V> {
    if (arguments.length) return new KeySetView(this, this.$admit(mappedValue!));
    return this.$view('keys', () => new KeySetView<K, V>(this, null));
  }

  override values(): Collection<V> {
    return this.$view('values', () => new ConcurrentValues(this));
  }

  override entrySet(): Set<MapEntry<K, V>> {
    return this.$view('entries', () => new ConcurrentEntries(this));
  }

  override forEach(action: PairAction<K, V>): void;
  override forEach(threshold: LongLike, action: PairAction<K, V>): void;
  override forEach<U>(threshold: LongLike, transformer: PairMapping<K, V, U>, action: Action<U>): void;
  override forEach(...args: unknown[]): void {
    if (args.length > 2) bulkForEach(snapshotsOf(this), [ofPairs(args[1]), args[2]]);
    else super.forEach(args.at(-1) as PairAction<K, V>);
  }

  search<U>(_threshold: LongLike, searcher: PairMapping<K, V, U>): U {
    return bulkSearch(snapshotsOf(this), ofPairs(searcher));
  }

  reduce<U>(_threshold: LongLike, transformer: PairMapping<K, V, U>, reducer: Reducer<U>): U {
    return bulkReduce(snapshotsOf(this), [ofPairs(transformer), reducer]);
  }

  reduceToInt(
    _threshold: LongLike,
    transformer: Functional<ToIntBiFunction<K, V>, 'applyAsInt'>,
    basis: number,
    reducer: IntReducer,
  ): number {
    return foldToInt(snapshotsOf(this), ofPairs(transformer, 'applyAsInt'), basis, reducer);
  }

  reduceToLong(
    _threshold: LongLike,
    transformer: Functional<ToLongBiFunction<K, V>, 'applyAsLong'>,
    basis: LongLike,
    reducer: LongReducer,
  ): long {
    return foldToLong(snapshotsOf(this), ofPairs(transformer, 'applyAsLong'), basis, reducer);
  }

  reduceToDouble(
    _threshold: LongLike,
    transformer: Functional<ToDoubleBiFunction<K, V>, 'applyAsDouble'>,
    basis: number,
    reducer: DoubleReducer,
  ): number {
    return foldToDouble(snapshotsOf(this), ofPairs(transformer, 'applyAsDouble'), basis, reducer);
  }

  forEachKey(threshold: LongLike, action: Action<K>): void;
  forEachKey<U>(threshold: LongLike, transformer: Mapping<K, U>, action: Action<U>): void;
  forEachKey(_: LongLike, ...callbacks: unknown[]): void {
    bulkForEach(this.keySet(), callbacks);
  }

  searchKeys<U>(_threshold: LongLike, searcher: Mapping<K, U>): U {
    return bulkSearch(this.keySet(), searcher);
  }

  reduceKeys(threshold: LongLike, reducer: Reducer<K>): K;
  reduceKeys<U>(threshold: LongLike, transformer: Mapping<K, U>, reducer: Reducer<U>): U;
  reduceKeys(_: LongLike, ...callbacks: unknown[]): unknown {
    return bulkReduce(this.keySet(), callbacks);
  }

  reduceKeysToInt(_threshold: LongLike, transformer: ToInt<K>, basis: number, reducer: IntReducer): number {
    return foldToInt(this.keySet(), transformer, basis, reducer);
  }

  reduceKeysToLong(_threshold: LongLike, transformer: ToLong<K>, basis: LongLike, reducer: LongReducer): long {
    return foldToLong(this.keySet(), transformer, basis, reducer);
  }

  reduceKeysToDouble(_threshold: LongLike, transformer: ToDouble<K>, basis: number, reducer: DoubleReducer): number {
    return foldToDouble(this.keySet(), transformer, basis, reducer);
  }

  forEachValue(threshold: LongLike, action: Action<V>): void;
  forEachValue<U>(threshold: LongLike, transformer: Mapping<V, U>, action: Action<U>): void;
  forEachValue(_: LongLike, ...callbacks: unknown[]): void {
    bulkForEach(this.values(), callbacks);
  }

  searchValues<U>(_threshold: LongLike, searcher: Mapping<V, U>): U {
    return bulkSearch(this.values(), searcher);
  }

  reduceValues(threshold: LongLike, reducer: Reducer<V>): V;
  reduceValues<U>(threshold: LongLike, transformer: Mapping<V, U>, reducer: Reducer<U>): U;
  reduceValues(_: LongLike, ...callbacks: unknown[]): unknown {
    return bulkReduce(this.values(), callbacks);
  }

  reduceValuesToInt(_threshold: LongLike, transformer: ToInt<V>, basis: number, reducer: IntReducer): number {
    return foldToInt(this.values(), transformer, basis, reducer);
  }

  reduceValuesToLong(_threshold: LongLike, transformer: ToLong<V>, basis: LongLike, reducer: LongReducer): long {
    return foldToLong(this.values(), transformer, basis, reducer);
  }

  reduceValuesToDouble(_threshold: LongLike, transformer: ToDouble<V>, basis: number, reducer: DoubleReducer): number {
    return foldToDouble(this.values(), transformer, basis, reducer);
  }

  forEachEntry(threshold: LongLike, action: Action<MapEntry<K, V>>): void;
  forEachEntry<U>(threshold: LongLike, transformer: Mapping<MapEntry<K, V>, U>, action: Action<U>): void;
  forEachEntry(_: LongLike, ...callbacks: unknown[]): void {
    bulkForEach(snapshotsOf(this), callbacks);
  }

  searchEntries<U>(_threshold: LongLike, searcher: Mapping<MapEntry<K, V>, U>): U {
    return bulkSearch(snapshotsOf(this), searcher);
  }

  reduceEntries(threshold: LongLike, reducer: Reducer<MapEntry<K, V>>): MapEntry<K, V>;
  reduceEntries<U>(threshold: LongLike, transformer: Mapping<MapEntry<K, V>, U>, reducer: Reducer<U>): U;
  reduceEntries(_: LongLike, ...callbacks: unknown[]): unknown {
    return bulkReduce(snapshotsOf(this), callbacks);
  }

  reduceEntriesToInt(
    _threshold: LongLike,
    transformer: ToInt<MapEntry<K, V>>,
    basis: number,
    reducer: IntReducer,
  ): number {
    return foldToInt(snapshotsOf(this), transformer, basis, reducer);
  }

  reduceEntriesToLong(
    _threshold: LongLike,
    transformer: ToLong<MapEntry<K, V>>,
    basis: LongLike,
    reducer: LongReducer,
  ): long {
    return foldToLong(snapshotsOf(this), transformer, basis, reducer);
  }

  reduceEntriesToDouble(
    _threshold: LongLike,
    transformer: ToDouble<MapEntry<K, V>>,
    basis: number,
    reducer: DoubleReducer,
  ): number {
    return foldToDouble(snapshotsOf(this), transformer, basis, reducer);
  }
}

export declare namespace ConcurrentHashMap {
  export type KeySetView<K, V> = View<K, V>;
}
