// Arrays of primitives, which are plain here, with each char a string.
import * as arrays from '../../lang/support/classes/arrays';
import { classFor, type Primitive, type Type } from '../../lang/support/classes/types';
import type { Value } from '../runtime/value';

export const newPlainArray = (component: Type, ...lengths: number[]): Value =>
  arrays.newNestedArray((type, length) => arrays.newPlainArray(classFor(type), length), component, lengths);

/** An argument for the library, which must know the type of an array from JavaScript code. */
export const primitives = (type: Primitive, array: Value): Value => arrays.arrayOf(type, array);

/** A result of the library. */
export function plainArray(type: Primitive, array: Value): Value {
  if (!ArrayBuffer.isView(array)) return arrays.arrayOf(type, array);
  const elements = Array.from(array as Uint16Array);
  return arrays.arrayOf<unknown>(type, type === 'char' ? elements.map((unit) => String.fromCharCode(unit)) : elements);
}
