import { badRange, badSlice } from '../internal/messages/arguments';
import { nullDefault, nullSupplied, nullSupplier } from '../internal/messages/objects';
import { badIndex } from '../internal/messages/text';
import type { long, LongLike } from '../internal/types';
import { IndexOutOfBoundsException } from '../lang/IndexOutOfBoundsException';
import { NullPointerException } from '../lang/NullPointerException';
import { badArgument, intArg, isInt, longArg, nullableStringArg, unbox } from '../lang/support/arguments/arguments';
import { isArray } from '../lang/support/arguments/arrayArguments';
import { classOf, primitiveOf } from '../lang/support/classes/arrays';
import { declareClass } from '../lang/support/classes/classInfo';
import { identityHash } from '../lang/support/classes/identityHash';
import { callbackArg, type Functional } from '../lang/support/classes/interfaces';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { equalsOf, hashOf } from '../lang/support/classes/values';
import { textOf } from '../lang/support/text/valueText';
import type { Comparator } from './Comparator';
import type { Supplier } from './function/Supplier';

/** The arguments of an index check: all `int`, or else all `long`. */
function indexArgs(values: unknown[], method: string): number[] {
  const check = values.every((value) => isInt(unbox(value))) ? intArg : longArg;
  // Comparing and subtracting work alike on both types.
  return values.map((value) => check(value, method)) as number[];
}

/** An element of an array of primitives, in the one form that all such arrays share. */
const primitiveElement = (element: unknown): unknown => (typeof element === 'string' ? element.charCodeAt(0) : element);

/** Object's methods for values that may be null, and checks of arguments. */
export class Objects extends JavaObject {
  static {
    declareClass(this, 'java.util.Objects');
  }

  private constructor() {
    super();
  }

  static equals(a: unknown, b: unknown): boolean {
    return equalsOf(a, b);
  }

  /** As `equals`, but arrays are compared by their elements, at any depth. */
  static deepEquals(a: unknown, b: unknown): boolean {
    if (a === b || !isArray(a) || !isArray(b)) return equalsOf(a, b);
    const primitive = primitiveOf(a);
    if (a.length !== b.length || primitive !== primitiveOf(b)) return false;
    for (let index = 0; index < a.length; index++) {
      const [ours, theirs] = [a[index], b[index]];
      const isSame = primitive
        ? Object.is(primitiveElement(ours), primitiveElement(theirs))
        : Objects.deepEquals(ours, theirs);
      if (!isSame) return false;
    }
    return true;
  }

  static hashCode(value: unknown): number {
    return hashOf(value);
  }

  static hash(...values: unknown[]): number {
    return Objects.hash$Object_A(values);
  }

  static hash$Object_A(values: readonly unknown[] | null): number {
    if (values == null) return 0;
    if (!Array.isArray(values)) throw badArgument(values, 'Objects.hash', 'an array');
    let hash = 1;
    for (const value of values) hash = (Math.imul(hash, 31) + hashOf(value)) | 0;
    return hash;
  }

  static override toString(value: unknown, nullDefault?: string | null): string;
  /** @internal What JavaScript calls to print the class. */
  static override toString(): string;
  static override toString(value?: unknown, fallback?: string | null): string | null {
    if (arguments.length < 2) return arguments.length ? textOf(value) : 'class java.util.Objects';
    const text = nullableStringArg(fallback, 'Objects.toString');
    return value == null ? text : textOf(value);
  }

  static toIdentityString(value: unknown): string {
    if (value == null) throw badArgument(value, 'Objects.toIdentityString', 'a value');
    const hash = Object(value) === value ? identityHash(value) : hashOf(value);
    return `${classOf(value).getName()}@${(hash >>> 0).toString(16)}`;
  }

  static compare<T>(a: T, b: T, comparator: Functional<Comparator<T>, 'compare'>): number {
    return Object.is(a ?? null, b ?? null) ? 0 : callbackArg(comparator, 'compare', 'Objects.compare')(a, b);
  }

  static isNull(value: unknown): boolean {
    return value == null;
  }

  static nonNull(value: unknown): boolean {
    return value != null;
  }

  static requireNonNull<T>(
    value: T | null | undefined,
    message?: string | Functional<Supplier<string>, 'get'> | null,
  ): T {
    if (value != null) return value;
    const isText = message == null || typeof message === 'string';
    throw new NullPointerException(isText ? message : callbackArg(message, 'get', 'Objects.requireNonNull')());
  }

  static requireNonNullElse<T>(value: T | null | undefined, fallback: T): T {
    return value ?? Objects.requireNonNull(fallback, nullDefault);
  }

  static requireNonNullElseGet<T>(value: T | null | undefined, supplier: Functional<Supplier<T>, 'get'>): T {
    if (value != null) return value;
    const get = callbackArg(Objects.requireNonNull(supplier, nullSupplier), 'get', 'Objects.requireNonNullElseGet');
    return Objects.requireNonNull(get(), nullSupplied);
  }

  static checkIndex(index: number, length: number): number;
  static checkIndex(index: LongLike, length: LongLike): long;
  static checkIndex(index: LongLike, length: LongLike): LongLike {
    if (isInt(index) && isInt(length) && index >= 0 && index < length) return index | 0;
    const [at, size] = indexArgs([index, length], 'Objects.checkIndex');
    if (at < 0 || at >= size) throw new IndexOutOfBoundsException(badIndex(at, size));
    return at;
  }

  static checkFromToIndex(from: number, to: number, length: number): number;
  static checkFromToIndex(from: LongLike, to: LongLike, length: LongLike): long;
  static checkFromToIndex(from: LongLike, to: LongLike, length: LongLike): LongLike {
    const [start, end, size] = indexArgs([from, to, length], 'Objects.checkFromToIndex');
    if (start < 0 || start > end || end > size) throw new IndexOutOfBoundsException(badRange(start, end, size));
    return start;
  }

  static checkFromIndexSize(from: number, count: number, length: number): number;
  static checkFromIndexSize(from: LongLike, count: LongLike, length: LongLike): long;
  static checkFromIndexSize(from: LongLike, count: LongLike, length: LongLike): LongLike {
    const [start, span, size] = indexArgs([from, count, length], 'Objects.checkFromIndexSize');
    if (start < 0 || span < 0 || start + span > size) throw new IndexOutOfBoundsException(badSlice(start, span, size));
    return start;
  }
}
