// Arrays' methods that take two arrays.
import { badArgument, badCount } from '../../../lang/support/arguments/arguments';
import { primitiveOf, type JavaArray } from '../../../lang/support/classes/arrays';
import { equalsOf } from '../../../lang/support/classes/values';
import { type Compare } from '../collections/callbacks';
import { functionOf } from '../streams/functionOf';
import { kindOf, rangeArg, wholeArg, type ArrayRange } from './elements';

export interface ArrayPair {
  readonly a: ArrayRange;
  readonly b: ArrayRange;
  /** The comparator, if the call has one. */
  readonly compare: Compare<unknown> | undefined;
}

/** Reads `(a, b)` or `(a, aFrom, aTo, b, bFrom, bTo)`, either of which a comparator may follow. */
export function pairArgs(args: readonly unknown[], method: string): ArrayPair {
  if (args.length === 2) return { compare: undefined, a: wholeArg(args[0], method), b: wholeArg(args[1], method) };
  if (![3, 6, 7].includes(args.length)) throw badCount(args.length, method, '2, 3, 6 or 7');
  const half = args.length >> 1;
  return {
    compare: comparatorAtEnd(args, method),
    a: rangeArg(args[0], args.slice(1, half), method),
    b: rangeArg(args[half], args.slice(half + 1, 2 * half), method),
  };
}

const comparatorAtEnd = (args: readonly unknown[], method: string): Compare<unknown> | undefined =>
  args.length % 2 ? functionOf<number>(args.at(-1), 'compare', method) : undefined;

/** Whether a call on two whole arrays has null for one of them, which `equals` and `compare` allow. */
export function hasNullArray(args: readonly unknown[], method: string): boolean {
  if (args.length > 3 || (args[0] != null && args[1] != null)) return false;
  comparatorAtEnd(args, method);
  return true;
}

/** How many leading elements are the very same. Such elements are equal by any rule, and this finds them far sooner. */
function identicalPrefix(a: ArrayRange, b: ArrayRange, length: number): number {
  let index = 0;
  while (index < length && Object.is(a.array[a.from + index], b.array[b.from + index])) index++;
  return index;
}

/** The first index, within the ranges, at which they differ or at which one has ended. -1 if there is none. */
export function mismatchOf({ a, b, compare }: ArrayPair): number {
  const isSame = compare ? (x: unknown, y: unknown) => x === y || compare(x, y) === 0 : equalsOf;
  const length = Math.min(a.to - a.from, b.to - b.from);
  for (let index = identicalPrefix(a, b, length); index < length; index++)
    if (!isSame(a.array[a.from + index], b.array[b.from + index])) return index;
  return a.to - a.from === b.to - b.from ? -1 : length;
}

export function arraysEqual(args: readonly unknown[], method: string): boolean {
  if (hasNullArray(args, method)) return args[0] == args[1];
  const pair = pairArgs(args, method);
  return pair.a.to - pair.a.from === pair.b.to - pair.b.from && mismatchOf(pair) < 0;
}

/** Null comes before any array, and before any element unless there is a comparator. */
export function compareArrays(args: readonly unknown[], method: string, orderFor = naturalOrderFor): number {
  if (hasNullArray(args, method)) return Number(args[0] != null) - Number(args[1] != null);
  const { a, b, compare = orderFor(a.array, method) } = pairArgs(args, method);
  for (let index = 0; index < a.to - a.from && index < b.to - b.from; index++) {
    const [x, y] = [a.array[a.from + index], b.array[b.from + index]];
    const order = Object.is(x, y) ? 0 : compare(x, y);
    if (order) return order;
  }
  return a.to - a.from - (b.to - b.from);
}

function naturalOrderFor(array: JavaArray, method: string): Compare<unknown>;
function naturalOrderFor(array: JavaArray): Compare<unknown> {
  const { compare } = kindOf(array);
  return (x, y) => (x == null ? -1 : y == null ? 1 : compare(x, y));
}

export function unsignedOrderFor(array: JavaArray, method: string): Compare<unknown> {
  const primitive = primitiveOf(array) ?? 'int';
  const width = ({ byte: 8, short: 16, int: 32, long: 64 } as Record<string, number>)[primitive];
  if (!width) throw badArgument(array, method, 'an array of integers');
  const { compare } = kindOf(array);
  const unsigned = (value: unknown): number | bigint =>
    width === 64 ? BigInt.asUintN(64, value as bigint) : ((value as number) << (32 - width)) >>> (32 - width);
  return (x, y) => compare(unsigned(x), unsigned(y));
}
