import {
  arrayMismatch,
  copyOutOfBounds,
  elementMismatch,
  negativeCopyLength,
  notAnArray,
} from '../../../internal/messages/system';
import { partOf } from '../../../internal/typedParts';
import { ArrayIndexOutOfBoundsException } from '../../ArrayIndexOutOfBoundsException';
import { ArrayStoreException } from '../../ArrayStoreException';
import { badArgument } from '../arguments/arguments';
import { isArray, typedArrayKind } from '../arguments/arrayArguments';
import { unitArg } from '../arguments/textArguments';
import { canStore, componentTypeOf, knownComponentOf, primitiveOf, type JavaArray } from '../classes/arrays';
import { classNameOf } from '../classes/classInfo';
import { isSubtype } from '../classes/types';

type TypedArray = Int8Array;

const kindOf = (array: object): string => primitiveOf(array) ?? 'object array';

function checkArrays(source: unknown, target: unknown): void {
  if (source == null || target == null) throw badArgument(null, 'System.arraycopy', 'an array');
  if (!isArray(source)) throw new ArrayStoreException(notAnArray('source', classNameOf(source)));
  if (!isArray(target)) throw new ArrayStoreException(notAnArray('destination', classNameOf(target)));
  // An array that JavaScript code made has no type, and may stand for any.
  if (primitiveOf(source) !== primitiveOf(target) && knownComponentOf(source) && knownComponentOf(target)) {
    throw new ArrayStoreException(arrayMismatch(kindOf(source), kindOf(target)));
  }
}

function boundsMessage(source: JavaArray, from: number, target: JavaArray, to: number, length: number): string {
  const kind = kindOf(source);
  if (from < 0) return copyOutOfBounds('source', from, kind, source.length);
  if (to < 0) return copyOutOfBounds('destination', to, kind, target.length);
  if (length < 0) return negativeCopyLength(length);
  if (from + length > source.length) return copyOutOfBounds('last source', from + length, kind, source.length);
  return copyOutOfBounds('last destination', to + length, kind, target.length);
}

/** Copies within one kind of array, where no element needs a check. The two ranges may overlap. */
function move(source: JavaArray, from: number, target: JavaArray, to: number, length: number): void {
  if (source === target && from < to) while (length--) target[to + length] = source[from + length];
  else for (let index = 0; index < length; index++) target[to + index] = source[from + index];
}

/** A `char` is a number in a typed array and a string in a plain one. */
function convert(source: JavaArray, from: number, target: JavaArray, to: number, length: number): void {
  const primitive = primitiveOf(Array.isArray(source) ? target : source);
  for (let index = 0; index < length; index++) {
    const element = source[from + index];
    if (primitive !== 'char') target[to + index] = element;
    else if (Array.isArray(target)) target[to + index] = String.fromCharCode(element as number);
    else target[to + index] = unitArg(element, 'System.arraycopy');
  }
}

function copyReferences(source: JavaArray, from: number, target: JavaArray, to: number, length: number): void {
  const ours = componentTypeOf(source);
  const theirs = componentTypeOf(target);
  if (theirs.isPrimitive() || isSubtype(ours, theirs)) return move(source, from, target, to, length);
  for (let index = 0; index < length; index++) {
    if (!canStore(target, source[from + index])) {
      const describe = isSubtype(theirs, ours) ? elementMismatch : arrayMismatch;
      throw new ArrayStoreException(describe(ours.getName(), theirs.getName()));
    }
    target[to + index] = source[from + index];
  }
}

export function arraycopy(source: JavaArray, from: number, target: JavaArray, to: number, length: number): void {
  const kind = typedArrayKind(source);
  const isSameTyped = kind !== undefined && kind === typedArrayKind(target);
  if (!isSameTyped && !(source === target && Array.isArray(source))) checkArrays(source, target);
  if ((from | to | length) < 0 || from + length > source.length || to + length > target.length) {
    throw new ArrayIndexOutOfBoundsException(boundsMessage(source, from, target, to, length));
  }
  if (kind && source === target) (target as TypedArray).copyWithin(to, from, from + length);
  else if (isSameTyped) (target as TypedArray).set(partOf(source as TypedArray, from, from + length), to);
  else if (kind || !Array.isArray(target)) convert(source, from, target, to, length);
  else if (source === target) move(source, from, target, to, length);
  else copyReferences(source, from, target, to, length);
}
