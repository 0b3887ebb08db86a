// Object's and Comparable's methods on a value of any kind: an object, a string, an array, or a primitive, which counts
// as its box.
import { doubleHash } from '../../../internal/ieeeBits';
import { hash as longHash } from '../../../internal/longBits';
import { stringHash } from '../../../internal/stringHash';
import { badArgument, isInt, isLongNumber, longArg, unbox } from '../arguments/arguments';
import { IntBox } from '../boxes/IntBox';
import { classNameOf, COMPARABLE } from './classInfo';
import { compareValues, notComparable } from './comparison';
import { identityHash } from './identityHash';

interface Methods {
  equals?(other: unknown): boolean;
  hashCode?(): number;
  compareTo?(other: unknown): number;
}

let viewOfShape: ((value: unknown) => unknown) | null = null;

/** The output of javalib-jsweet holds collections in arrays and plain objects. `view` gives the collection in one. */
export function recognizeShapes(view: (value: unknown) => unknown): void {
  viewOfShape = view;
}

export const viewOf = (value: unknown): unknown => (viewOfShape === null ? value : viewOfShape(value));

// A call of `equals`, `hashCode` or `compareTo` here meets every class of a program, so engines cannot inline it. The
// commonest boxes therefore get a way round it.
const areLikeBoxes = (a: unknown, b: unknown): boolean =>
  a instanceof IntBox && b instanceof IntBox && a.constructor === b.constructor;

const differenceOfBoxes = (a: unknown, b: unknown): number => (a as IntBox).intValue() - (b as IntBox).intValue();

/** `Objects.equals`. */
export function equalsOf(a: unknown, b: unknown): boolean {
  if (a === b) return a !== 0 || Object.is(a, b);
  if (a == null) return b == null;
  if (typeof a === 'string') return false;
  if (typeof a !== 'object') return Object.is(a, b) || (unbox(b) !== b && (b as Methods).equals!(a));
  if (areLikeBoxes(a, b)) return differenceOfBoxes(a, b) === 0;
  // A Character's own `equals` takes a one-unit string for a char, but here it is a String.
  if (typeof b === 'string' && unbox(a) !== a) return false;
  return (viewOf(a) as Methods).equals?.(viewOf(b) ?? null) ?? false;
}

/** `Objects.hashCode`. */
export function hashOf(value: unknown): number {
  if (typeof value === 'string') return stringHash(value);
  return value instanceof IntBox ? value.intValue() : hashOfOther(value);
}

function hashOfOther(value: unknown): number {
  if (typeof value !== 'object' && typeof value !== 'function') return hashOfPrimitive(value);
  return value === null ? 0 : ((viewOf(value) as Methods).hashCode?.() ?? identityHash(value));
}

function hashOfPrimitive(value: unknown): number {
  if (value === undefined) return 0;
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (isInt(value) && !Object.is(value, -0)) return value;
  if (typeof value === 'bigint' || (isLongNumber(value) && value)) return longHash(longArg(value, 'hashCode'));
  return doubleHash(value as number);
}

/** `String.compareTo`: the difference between the first units that differ, or else between the lengths. */
export function compareText(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const difference = a.charCodeAt(index) - b.charCodeAt(index);
    if (difference) return difference;
  }
  return a.length - b.length;
}

function comparePrimitives(a: number | bigint | boolean, b: unknown): number {
  const other = unbox(b);
  if (typeof other !== typeof a) throw notComparable(b, classNameOf(a));
  if (typeof a !== 'number') return compareValues(BigInt(a), BigInt(other as bigint));
  // As Double.compare has it, NaN is the greatest and -0 is below 0.
  if (a !== a || other !== other) return Number(a !== a) - Number(other !== other);
  return compareValues(a, other as number) || compareValues(1 / a, 1 / (other as number));
}

/** `(Comparable) value`, for a value that is about to be used. */
export function checkComparable(value: unknown): void {
  if (value == null) throw badArgument(value, 'compareTo', 'a Comparable');
  if (Object(value) === value && typeof (value as Methods).compareTo !== 'function') {
    throw notComparable(value, COMPARABLE);
  }
}

/** The natural order: `((Comparable) a).compareTo(b)`. */
export function compareOf(a: unknown, b: unknown): number {
  if (typeof a === 'string') {
    if (typeof b !== 'string') throw notComparable(b, 'java.lang.String');
    return compareText(a, b);
  }
  if (typeof a === 'number' || typeof a === 'bigint' || typeof a === 'boolean') return comparePrimitives(a, b);
  if (typeof (a as Methods | null)?.compareTo !== 'function') checkComparable(a);
  return (a as Methods).compareTo!(b);
}

/** A number with the sign of `compareOf`, which is all that sorting needs. The engine can find that sooner. */
export function naturalOrder(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a === b ? 0 : 1;
  // Zeros and NaN are left to the general case.
  if (typeof a === 'number' && typeof b === 'number' && (a < b || a > b)) return a < b ? -1 : 1;
  return areLikeBoxes(a, b) ? differenceOfBoxes(a, b) : compareOf(a, b);
}
