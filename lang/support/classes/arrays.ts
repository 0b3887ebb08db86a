// Java's arrays. One of a primitive number type is a typed array, and a `char[]` a Uint16Array. Any other is a plain
// array that remembers its component type. A plain array that does not, as JavaScript code makes them, is an Object[].
import { Adopter } from '../../../internal/Adopter';
import { heapSpace } from '../../../internal/messages/classes';
import { ArrayStoreException } from '../../ArrayStoreException';
import type { Class } from '../../Class';
import { NegativeArraySizeException } from '../../NegativeArraySizeException';
import { OutOfMemoryError } from '../../OutOfMemoryError';
import { isArray, typedArrayKind } from '../arguments/arrayArguments';
import type { ClassInfo } from './classInfo';
import {
  arrayType,
  classFor,
  classOfScalar,
  componentOf,
  isSubtype,
  OBJECT,
  STRING,
  type Primitive,
  type Type,
} from './types';

/** Any Java array, typed or plain. */
export interface JavaArray<T = unknown> {
  readonly length: number;
  [index: number]: T;
}

/** Engines abort, rather than throw, when a plain array outgrows their heap. */
export const MAX_PLAIN_LENGTH = 2 ** 27 - 16;
const MAX_ROWS = 2 ** 24;
const MAX_NESTED_ELEMENTS = 2 ** 32;

const TYPED_ARRAYS: Readonly<Record<string, (new (length: number) => JavaArray) | undefined>> = {
  byte: Int8Array,
  short: Int16Array,
  char: Uint16Array,
  int: Int32Array,
  long: BigInt64Array,
  float: Float32Array,
  double: Float64Array,
};

/** Undefined for anything but a typed array of a kind that Java has. */
function primitiveOfTyped(array: object): Primitive | undefined {
  switch (typedArrayKind(array)) {
    case 'Int8Array':
    case 'Uint8Array':
    case 'Uint8ClampedArray':
      return 'byte';
    case 'Int16Array':
      return 'short';
    case 'Uint16Array':
      return 'char';
    case 'Int32Array':
      return 'int';
    case 'BigInt64Array':
      return 'long';
    case 'Float32Array':
      return 'float';
    case 'Float64Array':
      return 'double';
    default:
      return undefined;
  }
}

const PLAIN_ZEROS: Readonly<Record<string, unknown>> = { boolean: false, char: '\0', long: 0n };

/** Adds a private field to the array that it is given. Unlike a property, that stays out of deep equality and JSON. */
class Tagged extends Adopter {
  readonly #component: Class;

  constructor(array: object, component: Class) {
    super(array);
    this.#component = component;
  }

  static componentOf(array: object): Class | undefined {
    return #component in array ? array.#component : undefined;
  }
}

/** Undefined for a plain array that has been given no type. */
export function knownComponentOf(array: object): Class | undefined {
  if (Array.isArray(array)) return Tagged.componentOf(array);
  const primitive = primitiveOfTyped(array);
  return primitive && classFor(primitive);
}

export const componentTypeOf = (array: object): Class => knownComponentOf(array) ?? classFor(Object);

/** The type of an array's elements, if that is primitive. A plain array can have one, with each `char` a string. */
export function primitiveOf(array: object): Primitive | undefined {
  if (!Array.isArray(array)) return primitiveOfTyped(array);
  const component = Tagged.componentOf(array);
  return component?.isPrimitive() ? (component.getName() as Primitive) : undefined;
}

/** Gives a plain array its component type, unless it has one. */
export function arrayOf<T>(component: Type, array: T[]): T[] {
  if (Array.isArray(array) && !Tagged.componentOf(array)) new Tagged(array, classFor(component));
  return array;
}

export function newPlainArray<T>(component: Class, length: number): T[] {
  if (length < 0) throw new NegativeArraySizeException(`${length}`);
  if (length > MAX_PLAIN_LENGTH) throw new OutOfMemoryError(heapSpace);
  const zero = component.isPrimitive() ? (PLAIN_ZEROS[component.getName()] ?? 0) : null;
  const array = new Array(length);
  // `fill` is a call into the engine's runtime, which doubles the cost of a short array.
  for (let index = 0; index < length; index++) array[index] = zero;
  return arrayOf(component, array);
}

export function newArray<A extends JavaArray>(component: Type, length: number): A {
  const type = typeof component === 'string' ? undefined : classFor(component);
  const Typed = TYPED_ARRAYS[type ? (type.isPrimitive() ? type.getName() : OBJECT) : (component as string)];
  if (!Typed) return newPlainArray(type ?? classFor(component), length) as JavaArray as A;
  if (length < 0) throw new NegativeArraySizeException(`${length}`);
  try {
    return new Typed(length) as A;
  } catch {
    throw new OutOfMemoryError(heapSpace);
  }
}

type MakeArray = (component: Type, length: number) => JavaArray;

/** `new Component[a][b]`, where `make` gives one level. Java checks every length before it makes any. */
export function newNestedArray(make: MakeArray, component: Type, lengths: number[]): JavaArray {
  let rows = 1;
  let elements = 1;
  for (const length of lengths) {
    if (length < 0) throw new NegativeArraySizeException(`${length}`);
    rows = Math.max(rows, elements);
    elements *= length;
  }
  // Each row alone may be small enough to allocate, so filling them one by one would end in a crash.
  if (rows > MAX_ROWS || elements > MAX_NESTED_ELEMENTS) throw new OutOfMemoryError(heapSpace);
  return newLevel(make, component, lengths, 0);
}

function newLevel(make: MakeArray, component: Type, lengths: number[], depth: number): JavaArray {
  const array = make(component, lengths[depth]);
  if (depth + 1 === lengths.length) return array;
  const inner = componentOf(classFor(component))!;
  for (let index = 0; index < array.length; index++) array[index] = newLevel(make, inner, lengths, depth + 1);
  return array;
}

/** A new array of the same component type, which is plain if the model is. */
export function newArrayLike<A extends JavaArray>(model: A, length: number): A {
  if (Array.isArray(model)) return newPlainArray(componentTypeOf(model), length) as JavaArray as A;
  return newArray(primitiveOfTyped(model) ?? Object, length);
}

/** The class of any value, with a primitive counted as its box. */
export const classOf = (value: NonNullable<unknown>): Class =>
  isArray(value) ? arrayType(componentTypeOf(value)) : classOfScalar(value);

/** Whether JavaScript code made an object, with no Java class. It is trusted to implement what it is used as. */
export const isForeign = (value: object): boolean =>
  !isArray(value) && !(value.constructor as ClassInfo | undefined)?.__class;

/** Whether a plain array was made with just this class as its component type. */
export function hasComponent(array: object, type: ClassInfo): boolean {
  const component = Tagged.componentOf(array);
  return component !== undefined && (component.source === type || (type === Object && component.getName() === OBJECT));
}

/** Whether an array of references can hold a value. */
export function canStore(array: object, value: unknown): boolean {
  const component = Tagged.componentOf(array);
  if (!component || value == null || component.getName() === OBJECT) return true;
  if (value.constructor === component.source || component.isPrimitive()) return true;
  if (typeof value === 'string' && component.getName() === STRING) return true;
  if (component.source && value instanceof (component.source as typeof Object)) return true;
  if (isArray(value)) return !knownComponentOf(value) || isSubtype(classOf(value), component);
  return (
    typeof value === 'function' ||
    (typeof value === 'object' && isForeign(value)) ||
    isSubtype(classOf(value), component)
  );
}

export function checkStore(array: object, value: unknown): void {
  if (!canStore(array, value)) throw new ArrayStoreException(classOf(value!).getName());
}
