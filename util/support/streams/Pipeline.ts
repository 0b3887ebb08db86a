// The operations that all four kinds of stream have. The streams' interfaces load this file through its subclasses, so
// it must import none of them, nor anything that does.
import { heapSpace } from '../../../internal/messages/classes';
import { doesNotFit, tooFewAccepted, tooManyAccepted, wrongBeginSize } from '../../../internal/messages/streams';
import type { LongLike } from '../../../internal/types';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { IllegalStateException } from '../../../lang/IllegalStateException';
import { IndexOutOfBoundsException } from '../../../lang/IndexOutOfBoundsException';
import { OutOfMemoryError } from '../../../lang/OutOfMemoryError';
import { badArgument, checkCount, longArg } from '../../../lang/support/arguments/arguments';
import { checkStore, type JavaArray } from '../../../lang/support/classes/arrays';
import type { ClassInfo } from '../../../lang/support/classes/classInfo';
import { implementsInterface, lambda } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { NativeIterator } from '../collections/NativeIterator';
import type { Accept } from '../spliterators/BaseSpliterator';
import { DISTINCT, ORDERED, SIZED, SORTED } from '../spliterators/characteristics';
import { SpliteratorIterator } from '../spliterators/iteration';
import type { Kind } from '../spliterators/primitiveViews';
import { MAY_STOP, type Flow } from './Flow';
import { functionOf, type Callback } from './functionOf';
import {
  appendTo,
  dropDuplicates,
  droppingWhile,
  filtering,
  flattening,
  mapping,
  relay,
  sinkOf,
  slicing,
  sorting,
  takingWhile,
  type Inner,
  type Sink,
  type Stage,
} from './stages';

const MAX_ARRAY_SIZE = 2 ** 31 - 9;
/** What is no longer known once elements are replaced, and once their number may change too. */
export const REPLACED = SORTED | DISTINCT;
export const RESHAPED = REPLACED | SIZED;

/** A kind of stream. */
export interface Shape<T> {
  /** The interface's name. */
  readonly name: string;
  /** Null for a stream of references. */
  readonly kind: Kind<T> | null;
  /** The method of the functions that give such an element: `apply`, `applyAsInt`… */
  readonly apply: string;
  /** Checks an element that a program's code gave. */
  check(value: unknown, method: string): T;
  readonly consumer: ClassInfo;
  /** The Optional for an element, or the empty one for undefined. */
  optional(element: T | undefined): unknown;
  /** The type `S` is the interface, which the pipeline implements. */
  stream<S>(flow: Flow<T>): S;
}

export abstract class Pipeline<T> extends JavaObject {
  constructor(
    readonly shape: Shape<T>,
    readonly flow: Flow<T>,
  ) {
    super();
  }

  protected callback<R>(value: unknown, name: string, method: string): Callback<R> {
    return functionOf(value, name, `${this.shape.name}.${method}`);
  }

  protected extend(stage: Stage<T, T>, lost?: number, gained?: number, resize?: (size: bigint) => bigint): this {
    return this.shape.stream(this.flow.then(stage, lost, gained, resize));
  }

  protected mapTo<R>(shape: Shape<R>, mapper: unknown, method: string): unknown {
    const apply = this.callback(mapper, shape.apply, method);
    const { check } = shape;
    const place = `${this.shape.name}.${method}`;
    return shape.stream(
      this.flow.then(
        mapping((element) => check(apply(element), place)),
        REPLACED,
      ),
    );
  }

  protected flatMapTo<R>(shape: Shape<R>, mapper: unknown, method: string): unknown {
    const apply = this.callback(mapper, 'apply', method);
    const place = `${this.shape.name}.${method}`;
    const stage = flattening((element: T) => innerArg<R>(apply(element), shape, place));
    return shape.stream(this.flow.then(stage, RESHAPED));
  }

  protected mapMultiTo<R>(shape: Shape<R>, mapper: unknown, method: string): unknown {
    const expand = this.callback(mapper, 'accept', method);
    const place = `${this.shape.name}.${method}`;
    const stage = relay<T, R>((accept) => {
      const consumer = lambda(shape.consumer, (element: unknown) => accept(shape.check(element, place)));
      return (element) => expand(element, consumer);
    });
    return shape.stream(this.flow.then(stage, RESHAPED));
  }

  filter(predicate: unknown): this {
    return this.extend(filtering<T>(this.callback(predicate, 'test', 'filter')), SIZED);
  }

  map(mapper: unknown): unknown {
    return this.mapTo(this.shape, mapper, 'map');
  }

  flatMap(mapper: unknown): unknown {
    return this.flatMapTo(this.shape, mapper, 'flatMap');
  }

  mapMulti(mapper: unknown): unknown {
    return this.mapMultiTo(this.shape, mapper, 'mapMulti');
  }

  peek(action: unknown): this {
    const see = this.callback(action, 'accept', 'peek');
    return this.extend(mapping((element) => (see(element), element)));
  }

  distinct(): this {
    const { traits } = this.flow;
    const stage = traits & DISTINCT ? passing<T> : dropDuplicates<T>(!!(traits & SORTED));
    // Java takes primitives through their boxes and back, and so forgets what it knew of them.
    return this.shape.kind ? this.extend(stage, RESHAPED) : this.extend(stage, SIZED, DISTINCT);
  }

  protected sortNaturally(sort: (elements: T[]) => Iterable<T>): this {
    return this.extend(this.flow.traits & SORTED ? passing : sorting(sort), 0, SORTED | ORDERED);
  }

  private countArg(value: LongLike, method: string): bigint {
    const count = longArg(value, `${this.shape.name}.${method}`);
    if (count < 0) throw new IllegalArgumentException(`${count}`);
    return count;
  }

  limit(maxSize: LongLike): this {
    const most = this.countArg(maxSize, 'limit');
    return this.extend(slicing(0, Number(most)), 0, MAY_STOP, (size) => (size < most ? size : most));
  }

  skip(count: LongLike): this {
    const skipped = this.countArg(count, 'skip');
    if (!skipped) return this;
    return this.extend(slicing(Number(skipped), Infinity), 0, 0, (size) => (size > skipped ? size - skipped : 0n));
  }

  takeWhile(predicate: unknown): this {
    return this.extend(takingWhile<T>(this.callback(predicate, 'test', 'takeWhile')), SIZED, MAY_STOP);
  }

  dropWhile(predicate: unknown): this {
    return this.extend(droppingWhile<T>(this.callback(predicate, 'test', 'dropWhile')), SIZED);
  }

  unordered(): this {
    return this.flow.traits & ORDERED ? this.extend(passing, ORDERED) : this;
  }

  isParallel(): boolean {
    return this.flow.origin.isParallel;
  }

  sequential(): this {
    this.flow.origin.isParallel = false;
    return this;
  }

  parallel(): this {
    this.flow.origin.isParallel = true;
    return this;
  }

  onClose(handler: unknown): this {
    this.flow.checkUnused();
    this.flow.origin.closers.push(this.callback(handler, 'run', 'onClose'));
    return this;
  }

  close(): void {
    this.flow.close();
  }

  protected each(accept: Accept<T>, begin?: () => void): void {
    this.flow.run(sinkOf(accept, undefined, begin));
  }

  forEach(action: unknown): void {
    this.each(this.callback(action, 'accept', 'forEach'));
  }

  forEachOrdered(action: unknown): void {
    this.each(this.callback(action, 'accept', 'forEachOrdered'));
  }

  /** Starts from the first element if there is no `identity`. Undefined if there is none of either. */
  protected fold(combine: (result: T, element: T) => T, identity?: T): T | undefined {
    let result = identity;
    this.each((element) => (result = result === undefined ? element : combine(result, element)));
    return result;
  }

  reduce(...args: unknown[]): unknown {
    const { apply, check, optional, name, kind } = this.shape;
    const method = `${name}.reduce`;
    checkCount(args.length, 1, kind ? 2 : 3, method);
    const [operator] = args.slice(args.length > 1 ? 1 : 0).map((each) => this.callback(each, apply, 'reduce'));
    const combine = (result: T, element: T): T => check(operator(result, element), method);
    return args.length > 1 ? this.fold(combine, check(args[0], method)) : optional(this.fold(combine));
  }

  protected collectInto<A>(supply: () => A, accumulate: (container: A, element: T) => void): A {
    let container: A;
    this.each(
      (element) => accumulate(container, element),
      () => (container = supply()),
    );
    return container!;
  }

  collect(supplier: unknown, accumulator?: unknown, combiner?: unknown): unknown {
    const [supply, accumulate] = [
      this.callback(supplier, 'get', 'collect'),
      this.callback(accumulator, 'accept', 'collect'),
    ];
    this.callback(combiner, 'accept', 'collect');
    return this.collectInto(supply, accumulate) ?? null;
  }

  protected intoArray<A extends JavaArray>(allocate: (length: number) => A): A {
    const source = this.flow.open();
    const size = Number(this.flow.sizeFrom(source));
    if (size > MAX_ARRAY_SIZE) throw new OutOfMemoryError(heapSpace);
    const isPlain = !this.shape.kind;
    let array: A;
    let count = 0;
    const store = (element: T): void => {
      if (count === size) throw new IllegalStateException(tooManyAccepted(size));
      if (isPlain) checkStore(array, element);
      array[count++] = element;
    };
    if (size < 0) {
      const buffer: T[] = [];
      this.flow.run(sinkOf(appendTo(buffer)), false, source);
      array = allocate(buffer.length);
      if (array.length < buffer.length) throw new IndexOutOfBoundsException(doesNotFit);
      buffer.forEach(store);
    } else {
      array = allocate(size);
      if (array.length !== size) throw new IllegalStateException(wrongBeginSize(size, array.length));
      this.flow.run(sinkOf(store), false, source);
      if (count < size) throw new IllegalStateException(tooFewAccepted(count, size));
    }
    return array;
  }

  /** Runs no stage if the size is known without. */
  count(): bigint {
    const source = this.flow.open();
    const size = this.flow.sizeFrom(source);
    let count = 0;
    if (size < 0)
      this.flow.run(
        sinkOf(() => count++),
        false,
        source,
      );
    return size < 0 ? BigInt(count) : size;
  }

  private first(isWanted: (element: T) => boolean): T | undefined {
    let found: T | undefined;
    const accept = (element: T): void => {
      if (found === undefined && isWanted(element)) found = element;
    };
    this.flow.run(
      sinkOf(accept, () => found !== undefined),
      true,
    );
    return found;
  }

  anyMatch(predicate: unknown): boolean {
    return this.first(this.callback(predicate, 'test', 'anyMatch')) !== undefined;
  }

  allMatch(predicate: unknown): boolean {
    const test = this.callback(predicate, 'test', 'allMatch');
    return this.first((element) => !test(element)) === undefined;
  }

  noneMatch(predicate: unknown): boolean {
    return this.first(this.callback(predicate, 'test', 'noneMatch')) === undefined;
  }

  findFirst(): unknown {
    return this.shape.optional(this.first(() => true));
  }

  findAny(): unknown {
    return this.findFirst();
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new NativeIterator(new SpliteratorIterator(this.flow.spliterator()));
  }
}

export const passing = <T>(next: Sink<T>): Sink<T> => next;

/** Checks a stream that a program's code gave, which may be null. */
export function innerArg<T>(value: unknown, { name }: Pick<Shape<T>, 'name'>, method: string): Inner<T> | null {
  if (value == null) return null;
  if (!implementsInterface(value, `java.util.stream.${name}`))
    throw badArgument(value, method, `an instance of ${name}`);
  return value as Inner<T>;
}
