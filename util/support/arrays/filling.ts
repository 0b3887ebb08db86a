import { copyOutOfBounds, negativeCopyLength } from '../../../internal/messages/system';
import { partOf } from '../../../internal/typedParts';
import { ArrayIndexOutOfBoundsException } from '../../../lang/ArrayIndexOutOfBoundsException';
import type { Class } from '../../../lang/Class';
import { checkStore, newArray, newArrayLike, primitiveOf, type JavaArray } from '../../../lang/support/classes/arrays';
import { componentOf } from '../../../lang/support/classes/types';
import { checkCapacity, nonNull } from '../collections/checks';
import { functionOf } from '../streams/functionOf';
import { arrayArg, kindOf, rangeArg, storable, type ArrayRange } from './elements';

/** Up to this length, a loop takes less time than making a view to copy from. */
const SHORT_COPY = 16;

/** A copy from `from` up to `to`, padded where the array ends sooner. `type` is that of the copy, if it is given. */
export function copyRange<A>(original: A, from: number, to: number, type: Class | undefined, method: string): A {
  const array = arrayArg(original, method);
  const length = (to - from) | 0;
  checkCapacity(length);
  const copy = type ? newArray(componentOf(type) ?? nonNull(null, method), length) : newArrayLike(array, length);
  if (from < 0) {
    throw new ArrayIndexOutOfBoundsException(
      copyOutOfBounds('source', from, primitiveOf(array) ?? 'object array', array.length),
    );
  }
  if (from > array.length) throw new ArrayIndexOutOfBoundsException(negativeCopyLength(array.length - from));
  const end = Math.min(to, array.length);
  if (Array.isArray(copy)) {
    for (let index = from; index < end; index++) {
      if (type) checkStore(copy, array[index]);
      copy[index - from] = array[index];
    }
    return copy as A;
  }
  if (end - from > SHORT_COPY) (copy as Int8Array).set(partOf(array as Int8Array, from, end));
  else for (let index = from; index < end; index++) copy[index - from] = array[index];
  return (array === original ? copy : new Uint8Array((copy as Int8Array).buffer)) as A;
}

export function fillRange({ array, from, to }: ArrayRange, value: unknown, method: string): void {
  if (from < to) (array as unknown[]).fill(storable(array, value, method), from, to);
}

const FUNCTION_NAMES: Readonly<Record<string, string | undefined>> = {
  int: 'applyAsInt',
  long: 'applyAsLong',
  double: 'applyAsDouble',
};

type Producer = (...args: unknown[]) => unknown;

/** A function that gives elements for an array, under the name that its type has in Java. */
const producerArg = (value: unknown, array: JavaArray, method: string): Producer =>
  functionOf(value, FUNCTION_NAMES[primitiveOf(array) ?? ''] ?? 'apply', method);

function generate({ array, from, to }: ArrayRange, valueAt: (index: number) => unknown, method: string): void {
  const [{ read }, isPlain] = [kindOf(array), Array.isArray(array)];
  for (let index = from; index < to; index++) {
    const value = read(valueAt(index), method);
    if (isPlain) checkStore(array, value);
    array[index] = value;
  }
}

export function setAllIn(range: ArrayRange, generator: unknown, method: string): void {
  generate(range, producerArg(generator, range.array, method), method);
}

/** Reads `(array, operator)` or `(array, from, to, operator)`, and replaces each element with the running total. */
export function accumulate(args: readonly unknown[], method: string): void {
  const combine = producerArg(args.at(-1), arrayArg(args[0], method), method);
  const { array, from, to } = rangeArg(args[0], args.slice(1, -1), method);
  generate({ array, from: from + 1, to }, (index) => combine(array[index - 1], array[index]), method);
}
