// What Arrays needs to know of an array's elements, whichever form the array has.
import { doubleToString, floatToString } from '../../../internal/floatText';
import { doubleHash, floatToBits } from '../../../internal/ieeeBits';
import { boundsReversed } from '../../../internal/messages/collections';
import { ArrayIndexOutOfBoundsException } from '../../../lang/ArrayIndexOutOfBoundsException';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import {
  badArgument,
  booleanArg,
  byteArg,
  charArg,
  checkCount,
  doubleArg,
  floatArg,
  intArg,
  longArg,
  shortArg,
} from '../../../lang/support/arguments/arguments';
import { typedArrayKind } from '../../../lang/support/arguments/arrayArguments';
import { checkStore, primitiveOf, type JavaArray } from '../../../lang/support/classes/arrays';
import type { Primitive } from '../../../lang/support/classes/types';
import { compareOf, hashOf } from '../../../lang/support/classes/values';
import { textOf } from '../../../lang/support/text/valueText';

export interface ElementKind {
  /** Whether the elements are integers, which `<` puts in Java's order. */
  readonly isInteger: boolean;
  /** Checks a value, and gives it as an array would hold it. */
  read(value: unknown, method: string): unknown;
  compare(a: unknown, b: unknown): number;
  hash(value: unknown): number;
  text(value: unknown): string;
}

const difference = (a: unknown, b: unknown): number => (a as number) - (b as number);

const compareNumbers = (a: unknown, b: unknown): number =>
  (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : compareOf(a, b);

const OBJECTS: ElementKind = {
  isInteger: false,
  read: (value) => value ?? null,
  compare: compareOf,
  hash: hashOf,
  text: textOf,
};

const KINDS: Readonly<Record<Primitive, ElementKind>> = {
  boolean: { ...OBJECTS, read: booleanArg },
  byte: { ...OBJECTS, isInteger: true, read: byteArg, compare: difference },
  short: { ...OBJECTS, isInteger: true, read: shortArg, compare: difference },
  char: { ...OBJECTS, read: charArg },
  int: { ...OBJECTS, isInteger: true, read: intArg, compare: compareNumbers },
  long: { ...OBJECTS, isInteger: true, read: longArg, compare: compareNumbers },
  float: {
    ...OBJECTS,
    read: floatArg,
    compare: compareNumbers,
    hash: floatToBits,
    text: (value) => floatToString(value as number),
  },
  double: {
    ...OBJECTS,
    read: doubleArg,
    compare: compareNumbers,
    hash: doubleHash,
    text: (value) => doubleToString(value as number),
  },
};

/** A Uint16Array holds each `char` as a number. */
const UNITS: ElementKind = {
  ...KINDS.short,
  read: (value, method) => charArg(value, method).charCodeAt(0),
  text: (unit) => String.fromCharCode(unit as number),
};

export function kindOf(array: JavaArray): ElementKind {
  const primitive = primitiveOf(array);
  if (!primitive) return OBJECTS;
  return primitive === 'char' && !Array.isArray(array) ? UNITS : KINDS[primitive];
}

/** Checks an array. A Uint8Array comes back as a signed view of the same bytes. */
export function arrayArg(value: unknown, method: string): JavaArray {
  if (Array.isArray(value)) return value;
  const primitive = primitiveOf(value as object);
  if (!primitive) throw badArgument(value, method, 'an array');
  if (primitive !== 'byte' || typedArrayKind(value) === 'Int8Array') return value as JavaArray;
  const { buffer, byteOffset, length } = value as Uint8Array;
  return new Int8Array(buffer, byteOffset, length);
}

/** Checks a value that is about to be stored in an array, and gives it as the array holds it. */
export function storable(array: JavaArray, value: unknown, method: string): unknown {
  if (Array.isArray(array)) checkStore(array, value);
  return kindOf(array).read(value, method);
}

export interface ArrayRange {
  readonly array: JavaArray;
  readonly from: number;
  readonly to: number;
}

export function wholeArg(value: unknown, method: string): ArrayRange {
  const array = arrayArg(value, method);
  return { array, from: 0, to: array.length };
}

/** Reads an array, and its `fromIndex` and `toIndex` if `bounds` has them. */
export function rangeArg(value: unknown, bounds: readonly unknown[], method: string): ArrayRange {
  if (!bounds.length) return wholeArg(value, method);
  const array = arrayArg(value, method);
  checkCount(bounds.length, 2, 2, `${method}'s range`);
  const [from, to] = [intArg(bounds[0], method), intArg(bounds[1], method)];
  if (from > to) throw new IllegalArgumentException(boundsReversed(from, to));
  if (from < 0 || to > array.length) throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
  return { array, from, to };
}
