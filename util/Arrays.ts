import { indexAbove } from '../internal/messages/collections';
import type { Class } from '../lang/Class';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { badArgument, checkCount, intArg } from '../lang/support/arguments/arguments';
import { primitiveOf, type JavaArray } from '../lang/support/classes/arrays';
import { declareClass } from '../lang/support/classes/classInfo';
import type { Functional } from '../lang/support/classes/interfaces';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { streamParts } from '../lang/support/deferred/streams';
import type { BinaryOperator } from './function/BinaryOperator';
import type { DoubleBinaryOperator } from './function/DoubleBinaryOperator';
import type { IntBinaryOperator } from './function/IntBinaryOperator';
import type { IntFunction } from './function/IntFunction';
import type { IntToDoubleFunction } from './function/IntToDoubleFunction';
import type { IntToLongFunction } from './function/IntToLongFunction';
import type { IntUnaryOperator } from './function/IntUnaryOperator';
import type { LongBinaryOperator } from './function/LongBinaryOperator';
import type { List } from './List';
import type { Spliterator } from './Spliterator';
import type { DoubleStream } from './stream/DoubleStream';
import type { IntStream } from './stream/IntStream';
import type { LongStream } from './stream/LongStream';
import type { Stream } from './stream/Stream';
import { arraysEqual, compareArrays, mismatchOf, pairArgs, unsignedOrderFor } from './support/arrays/comparing';
import { arrayHash, arrayText, deepEqual } from './support/arrays/contents';
import { arrayArg, rangeArg, wholeArg } from './support/arrays/elements';
import { accumulate, copyRange, fillRange, setAllIn } from './support/arrays/filling';
import { searchRange, sortRange } from './support/arrays/ordering';
import type { Order } from './support/collections/callbacks';
import { nonNull } from './support/collections/checks';
import { ArrayView } from './support/lists/ArrayView';
import { IMMUTABLE, ORDERED } from './support/spliterators/characteristics';

type Comparing<T> = NonNullable<Order<T>>;
type Combiner<T> = Functional<BinaryOperator<T>, 'apply'>;
type IntCombiner = Functional<IntBinaryOperator, 'applyAsInt'>;
type LongCombiner = Functional<LongBinaryOperator, 'applyAsLong'>;
type DoubleCombiner = Functional<DoubleBinaryOperator, 'applyAsDouble'>;
type Generator<T> = Functional<IntFunction<T>, 'apply'>;

/** The name of the StreamSupport method for each kind of array that has a stream of its own. */
const STREAM_MAKERS = { int: 'intStream', long: 'longStream', double: 'doubleStream' } as const;

/**
 * Functions on arrays, typed or plain. A range runs from `fromIndex` up to, but not including, `toIndex`.
 *
 * @example
 * const values = Float64Array.of(2, NaN, 0, -0);
 * Arrays.sort(values);
 * Arrays.toString(values); // '[-0.0, 0.0, 2.0, NaN]'
 */
export class Arrays extends JavaObject {
  static {
    declareClass(this, 'java.util.Arrays');
  }

  private constructor() {
    super();
  }

  /** A list of fixed size. */
  static asList<T>(...elements: T[]): List<T> {
    return new ArrayView(elements);
  }

  /** A list that reads and writes the array itself. */
  static asList$Object_A<T>(array: T[]): List<T> {
    if (!Array.isArray(array)) throw badArgument(array, 'Arrays.asList', 'an array of objects');
    return new ArrayView(array);
  }

  /** Stable. */
  static sort(array: JavaArray): void;
  static sort(array: JavaArray, fromIndex: number, toIndex: number): void;
  static sort<T>(array: T[], comparator: Order<T>): void;
  static sort<T>(array: T[], fromIndex: number, toIndex: number, comparator: Order<T>): void;
  static sort(array: unknown, ...rest: unknown[]): void {
    const order = rest.length % 2 ? rest.pop() : null;
    sortRange(rangeArg(array, rest, 'Arrays.sort'), order, 'Arrays.sort');
  }

  static parallelSort(array: JavaArray): void;
  static parallelSort(array: JavaArray, fromIndex: number, toIndex: number): void;
  static parallelSort<T>(array: T[], comparator: Order<T>): void;
  static parallelSort<T>(array: T[], fromIndex: number, toIndex: number, comparator: Order<T>): void;
  static parallelSort(...args: unknown[]): void {
    Arrays.sort(...(args as [JavaArray]));
  }

  /** The index of a key in a sorted array. If it is absent, -1 less the index at which it would go. */
  static binarySearch(array: JavaArray, key: unknown): number;
  static binarySearch(array: JavaArray, fromIndex: number, toIndex: number, key: unknown): number;
  static binarySearch<T>(array: T[], key: T, comparator: Order<T>): number;
  static binarySearch<T>(array: T[], fromIndex: number, toIndex: number, key: T, comparator: Order<T>): number;
  static binarySearch(array: unknown, ...rest: unknown[]): number {
    const method = 'Arrays.binarySearch';
    if (rest.length === 1) return searchRange(wholeArg(array, method), rest[0], null, method);
    checkCount(arguments.length, 2, 5, method);
    const order = rest.length % 2 ? null : rest.pop();
    const key = rest.pop();
    return searchRange(rangeArg(array, rest, method), key, order, method);
  }

  static fill(array: JavaArray, value: unknown): void;
  static fill(array: JavaArray, fromIndex: number, toIndex: number, value: unknown): void;
  static fill(array: unknown, ...rest: unknown[]): void {
    checkCount(arguments.length, 2, 4, 'Arrays.fill');
    const value = rest.pop();
    fillRange(rangeArg(array, rest, 'Arrays.fill'), value, 'Arrays.fill');
  }

  static setAll(array: Int32Array, generator: Functional<IntUnaryOperator, 'applyAsInt'>): void;
  static setAll(array: BigInt64Array, generator: Functional<IntToLongFunction, 'applyAsLong'>): void;
  static setAll(array: Float64Array, generator: Functional<IntToDoubleFunction, 'applyAsDouble'>): void;
  static setAll<T>(array: T[], generator: Generator<T>): void;
  static setAll(array: unknown, generator: unknown): void {
    setAllIn(wholeArg(array, 'Arrays.setAll'), generator, 'Arrays.setAll');
  }

  static parallelSetAll(array: Int32Array, generator: Functional<IntUnaryOperator, 'applyAsInt'>): void;
  static parallelSetAll(array: BigInt64Array, generator: Functional<IntToLongFunction, 'applyAsLong'>): void;
  static parallelSetAll(array: Float64Array, generator: Functional<IntToDoubleFunction, 'applyAsDouble'>): void;
  static parallelSetAll<T>(array: T[], generator: Generator<T>): void;
  static parallelSetAll(array: unknown, generator: unknown): void {
    Arrays.setAll(array as unknown[], generator as Generator<unknown>);
  }

  /** Replaces each element with the result of combining all those up to it. */
  static parallelPrefix(array: Int32Array, operator: IntCombiner): void;
  static parallelPrefix(array: BigInt64Array, operator: LongCombiner): void;
  static parallelPrefix(array: Float64Array, operator: DoubleCombiner): void;
  static parallelPrefix<T>(array: T[], operator: Combiner<T>): void;
  static parallelPrefix(array: Int32Array, fromIndex: number, toIndex: number, operator: IntCombiner): void;
  static parallelPrefix(array: BigInt64Array, fromIndex: number, toIndex: number, operator: LongCombiner): void;
  static parallelPrefix(array: Float64Array, fromIndex: number, toIndex: number, operator: DoubleCombiner): void;
  static parallelPrefix<T>(array: T[], fromIndex: number, toIndex: number, operator: Combiner<T>): void;
  static parallelPrefix(...args: unknown[]): void {
    accumulate(args, 'Arrays.parallelPrefix');
  }

  /** A copy that is cut short, or padded with zero or null. */
  static copyOf<A extends JavaArray>(original: A, newLength: number): A;
  static copyOf<T, U>(original: U[], newLength: number, newType: Class): T[];
  static copyOf(original: unknown, newLength: number, newType?: Class): unknown {
    const method = 'Arrays.copyOf';
    return copyRange(
      original,
      0,
      intArg(newLength, method),
      arguments.length > 2 ? nonNull(newType, method) : undefined,
      method,
    );
  }

  static copyOfRange<A extends JavaArray>(original: A, fromIndex: number, toIndex: number): A;
  static copyOfRange<T, U>(original: U[], fromIndex: number, toIndex: number, newType: Class): T[];
  static copyOfRange(original: unknown, fromIndex: number, toIndex: number, newType?: Class): unknown {
    const method = 'Arrays.copyOfRange';
    const [from, to] = [intArg(fromIndex, method), intArg(toIndex, method)];
    arrayArg(original, method);
    if (((to - from) | 0) < 0) throw new IllegalArgumentException(indexAbove(from, to));
    return copyRange(original, from, to, arguments.length > 3 ? nonNull(newType, method) : undefined, method);
  }

  static equals(a: JavaArray | null, b: JavaArray | null): boolean;
  static equals(a: JavaArray, aFrom: number, aTo: number, b: JavaArray, bFrom: number, bTo: number): boolean;
  static equals<T>(a: T[] | null, b: T[] | null, comparator: Comparing<T>): boolean;
  static equals<T>(
    a: T[],
    aFrom: number,
    aTo: number,
    b: T[],
    bFrom: number,
    bTo: number,
    comparator: Comparing<T>,
  ): boolean;
  static equals(...args: unknown[]): boolean {
    return arraysEqual(args, 'Arrays.equals');
  }

  /** Orders arrays as a dictionary orders words. */
  static compare<T>(a: JavaArray<T> | null, b: JavaArray<T> | null): number;
  static compare<T>(a: JavaArray<T>, aFrom: number, aTo: number, b: JavaArray<T>, bFrom: number, bTo: number): number;
  static compare<T>(a: T[] | null, b: T[] | null, comparator: Comparing<T>): number;
  static compare<T>(
    a: T[],
    aFrom: number,
    aTo: number,
    b: T[],
    bFrom: number,
    bTo: number,
    comparator: Comparing<T>,
  ): number;
  static compare(...args: unknown[]): number {
    return compareArrays(args, 'Arrays.compare');
  }

  static compareUnsigned(a: JavaArray | null, b: JavaArray | null): number;
  static compareUnsigned(a: JavaArray, aFrom: number, aTo: number, b: JavaArray, bFrom: number, bTo: number): number;
  static compareUnsigned(...args: unknown[]): number {
    return compareArrays(args, 'Arrays.compareUnsigned', unsignedOrderFor);
  }

  /** The first index at which two arrays differ, or -1. */
  static mismatch(a: JavaArray, b: JavaArray): number;
  static mismatch(a: JavaArray, aFrom: number, aTo: number, b: JavaArray, bFrom: number, bTo: number): number;
  static mismatch<T>(a: T[], b: T[], comparator: Comparing<T>): number;
  static mismatch<T>(
    a: T[],
    aFrom: number,
    aTo: number,
    b: T[],
    bFrom: number,
    bTo: number,
    comparator: Comparing<T>,
  ): number;
  static mismatch(...args: unknown[]): number {
    return mismatchOf(pairArgs(args, 'Arrays.mismatch'));
  }

  static hashCode(array: JavaArray | null): number {
    return arrayHash(array, false, 'Arrays.hashCode');
  }

  static override toString(array?: JavaArray | null): string {
    return arguments.length ? arrayText(array, null, 'Arrays.toString') : super.toString();
  }

  static deepEquals(a: unknown[] | null, b: unknown[] | null): boolean {
    return deepEqual(a, b);
  }

  static deepHashCode(array: unknown[] | null): number {
    return arrayHash(array, true, 'Arrays.deepHashCode');
  }

  static deepToString(array: unknown[] | null): string {
    return arrayText(array, [], 'Arrays.deepToString');
  }

  static spliterator(array: Int32Array, fromIndex?: number, toIndex?: number): Spliterator.OfInt;
  static spliterator(array: BigInt64Array, fromIndex?: number, toIndex?: number): Spliterator.OfLong;
  static spliterator(array: Float64Array, fromIndex?: number, toIndex?: number): Spliterator.OfDouble;
  static spliterator<T>(array: T[], fromIndex?: number, toIndex?: number): Spliterator<T>;
  static spliterator(array: unknown, ...bounds: unknown[]): unknown {
    const whole = arrayArg(array, 'Arrays.spliterator') as unknown[];
    const [from, to] = (bounds.length ? bounds : [0, whole.length]) as number[];
    return streamParts().Spliterators.spliterator(whole, from, to, ORDERED | IMMUTABLE);
  }

  static stream(array: Int32Array, fromIndex?: number, toIndex?: number): IntStream;
  static stream(array: BigInt64Array, fromIndex?: number, toIndex?: number): LongStream;
  static stream(array: Float64Array, fromIndex?: number, toIndex?: number): DoubleStream;
  static stream<T>(array: T[], fromIndex?: number, toIndex?: number): Stream<T>;
  static stream(array: unknown, ...bounds: unknown[]): unknown {
    const spliterator = Arrays.spliterator(array as unknown[], ...(bounds as number[]));
    const maker = STREAM_MAKERS[primitiveOf(array as object) as keyof typeof STREAM_MAKERS] ?? 'stream';
    return streamParts().StreamSupport[maker as 'stream'](spliterator, false);
  }
}
