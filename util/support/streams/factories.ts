// The static methods of the streams' interfaces, for any shape. The type `S` is the interface.
import { badArgument, badCount, booleanArg, intArg, MAX_LONG } from '../../../lang/support/arguments/arguments';
import { isArray } from '../../../lang/support/arguments/arrayArguments';
import { primitiveOf } from '../../../lang/support/classes/arrays';
import type { Spliterator } from '../../Spliterator';
import type { BaseStream } from '../../stream/BaseStream';
import { nonNull } from '../collections/checks';
import { ArraySpliterator } from '../spliterators/ArraySpliterator';
import { IMMUTABLE, NONNULL, ORDERED } from '../spliterators/characteristics';
import { bareSpliterator } from '../spliterators/primitiveViews';
import { Flow } from './Flow';
import { functionOf } from './functionOf';
import { innerArg, type Shape } from './Pipeline';
import {
  DeferredSpliterator,
  GeneratedSpliterator,
  IteratedSpliterator,
  JoinedSpliterator,
  RangeSpliterator,
} from './sources';
import { closing } from './stages';

type AnyStream = Pick<BaseStream<unknown, never>, 'spliterator' | 'isParallel' | 'close'>;

export const streamOf = <S, T>(shape: Shape<T>, source: Spliterator<T>): S => shape.stream(Flow.of(source));

export const emptyStream = <S, T>(shape: Shape<T>): S => streamOf(shape, new ArraySpliterator<T>([], 0));

/** Reads the array when the stream runs, unless it is a plain array that stands for one of primitives. */
export function arrayStream<S, T>(shape: Shape<T>, array: ArrayLike<unknown>, traits = ORDERED | IMMUTABLE): S {
  const { kind, name } = shape;
  const method = `${name}.of`;
  const isExact = kind
    ? !Array.isArray(array) && primitiveOf(array ?? []) === kind.name.toLowerCase()
    : Array.isArray(array);
  if (!isExact && !(kind && isArray(array))) throw badArgument(array, method, 'an array');
  const elements = isExact ? (array as ArrayLike<T>) : Array.from(array, (each) => shape.check(each, method));
  return streamOf(shape, new ArraySpliterator(elements, traits));
}

export function iteratedStream<S, T>(shape: Shape<T>, args: unknown[]): S {
  const method = `${shape.name}.iterate`;
  if (args.length !== 2 && args.length !== 3) throw badCount(args.length, method, '2 or 3');
  const { check } = shape;
  const next = functionOf(args.at(-1), shape.apply, method);
  const accepts = args.length > 2 ? functionOf<boolean>(args[1], 'test', method) : () => true;
  const step = (value: T): T => check(next(value), method);
  return streamOf(shape, new IteratedSpliterator(check(args[0], method), accepts, step, shape.kind ? NONNULL : 0));
}

export function generatedStream<S, T>(shape: Shape<T>, supplier: unknown): S {
  const method = `${shape.name}.generate`;
  const supply = functionOf(supplier, shape.kind ? `getAs${shape.kind.name}` : 'get', method);
  return streamOf(shape, new GeneratedSpliterator(() => shape.check(supply(), method)));
}

export function rangeStream<S, P extends number | bigint>(
  shape: Shape<P>,
  start: unknown,
  end: unknown,
  isClosed: boolean,
): S {
  const method = `${shape.name}.range${isClosed ? 'Closed' : ''}`;
  const first = shape.check(start, method);
  let last = shape.check(end, method);
  if (!isClosed) last--;
  return first > last ? emptyStream(shape) : streamOf(shape, rangeOf(first, last));
}

/** A range with more elements than a `long` can count comes in two halves. */
function rangeOf<P extends number | bigint>(first: P, last: P): Spliterator<P> {
  const range = new RangeSpliterator(first, last);
  if (typeof first === 'number' || range.estimateSize() <= MAX_LONG) return range;
  const middle = BigInt(first) + range.estimateSize() / 2n;
  return new JoinedSpliterator(rangeOf(first, (middle - 1n) as P), rangeOf(middle as P, last));
}

export function joinedStream<S, T>(shape: Shape<T>, a: AnyStream, b: AnyStream): S {
  const method = `${shape.name}.concat`;
  for (const each of [a, b]) nonNull(innerArg(each, shape, method), method);
  const [first, second] = [a, b].map((each) => bareSpliterator(shape.kind, each.spliterator(), method));
  const flow = Flow.of(new JoinedSpliterator(first, second), a.isParallel() || b.isParallel());
  flow.origin.closers.push(() => closing(b, () => a.close()));
  return shape.stream(flow);
}

/** The arguments `(spliterator, parallel)` or `(supplier, characteristics, parallel)`. */
export function supportedStream<S, T>(shape: Shape<T>, args: unknown[], method: string): S {
  if (args.length !== 2 && args.length !== 3) throw badCount(args.length, method, '2 or 3');
  const isParallel = booleanArg(args.at(-1), method);
  if (args.length === 2) return shape.stream(Flow.of(bareSpliterator(shape.kind, args[0], method), isParallel));
  const supply = functionOf(args[0], 'get', method);
  const source = new DeferredSpliterator(() => bareSpliterator(shape.kind, supply(), method));
  return shape.stream(Flow.of(source, isParallel, intArg(args[1], method)));
}

/** One of the library's streams in place of a program's own, to serve the interfaces' default methods. */
export function adopted<S extends AnyStream, T>(shape: Shape<T>, stream: S): S {
  const flow = Flow.of(bareSpliterator(shape.kind, stream.spliterator(), shape.name), stream.isParallel());
  flow.origin.closers.push(() => stream.close());
  return shape.stream(flow);
}
