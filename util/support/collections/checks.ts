import { heapSpace } from '../../../internal/messages/classes';
import {
  arrayTooLong,
  badBound,
  boundsReversed,
  illegalCapacity,
  indexAndSize,
} from '../../../internal/messages/collections';
import { badIndex } from '../../../internal/messages/text';
import { ArrayIndexOutOfBoundsException } from '../../../lang/ArrayIndexOutOfBoundsException';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { IndexOutOfBoundsException } from '../../../lang/IndexOutOfBoundsException';
import { OutOfMemoryError } from '../../../lang/OutOfMemoryError';
import { badArgument, intArg } from '../../../lang/support/arguments/arguments';
import { UnsupportedOperationException } from '../../../lang/UnsupportedOperationException';
import { ConcurrentModificationException } from '../../ConcurrentModificationException';
import { NoSuchElementException } from '../../NoSuchElementException';

/** The most elements that one array is asked to hold. Engines abort, rather than throw, on growing one much longer. */
export const MAX_SIZE = 2 ** 26;

export function checkSize(size: number): void {
  if (size > MAX_SIZE) throw new OutOfMemoryError(heapSpace);
}

/** A capacity is only a hint here, so it fails only where no JVM could give it. */
export function checkCapacity(capacity: number): void {
  if (capacity > 2 ** 31 - 3) throw new OutOfMemoryError(arrayTooLong);
}

export function listCapacityArg(value: unknown, method: string): number {
  const capacity = intArg(value, method);
  if (capacity < 0) throw new IllegalArgumentException(illegalCapacity(capacity));
  checkCapacity(capacity);
  return capacity;
}

export function unsupported(): never {
  throw new UnsupportedOperationException();
}

export function noSuchElement(): never {
  throw new NoSuchElementException();
}

export function checkUnchanged(modCount: number, expected: number): void {
  if (modCount !== expected) throw new ConcurrentModificationException();
}

export function nonNull<T>(value: T, method: string): NonNullable<T> {
  if (value == null) throw badArgument(value, method, 'an object');
  return value;
}

/** Java's null, under the type of whatever it stands in for. Results are typed as Java types them. */
export const NULL = null as never;

/** The index of an element. */
export function indexArg(value: unknown, size: number, method: string): number {
  const index = intArg(value, method);
  if (index < 0 || index >= size) throw new IndexOutOfBoundsException(badIndex(index, size));
  return index;
}

/** The index of an element, where Java leaves the check to an array. */
export function slotArg(value: unknown, size: number, method: string): number {
  const index = intArg(value, method);
  if (index < 0 || index >= size) throw new ArrayIndexOutOfBoundsException(badIndex(index, size));
  return index;
}

/** A place between elements, or at either end. */
export function positionArg(value: unknown, size: number, method: string, separator?: string): number {
  const index = intArg(value, method);
  if (index < 0 || index > size) throw new IndexOutOfBoundsException(indexAndSize(index, size, separator));
  return index;
}

/** The index of an element, where Java words its complaint as it does for a position. */
export function strictIndexArg(value: unknown, size: number, method: string, separator?: string): number {
  const index = positionArg(value, size, method, separator);
  if (index === size) throw new IndexOutOfBoundsException(indexAndSize(index, size, separator));
  return index;
}

export function subListArgs(fromIndex: unknown, toIndex: unknown, size: number): [number, number] {
  const [from, to] = [intArg(fromIndex, 'List.subList'), intArg(toIndex, 'List.subList')];
  if (from < 0) throw new IndexOutOfBoundsException(badBound('fromIndex', from));
  if (to > size) throw new IndexOutOfBoundsException(badBound('toIndex', to));
  if (from > to) throw new IllegalArgumentException(boundsReversed(from, to));
  return [from, to];
}
