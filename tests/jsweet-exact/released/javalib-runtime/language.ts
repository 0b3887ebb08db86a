// Arrays, loops and enums.
import { java } from 'javalib';
import { method, nonNull, type Value } from './types.js';

export const outOfBounds = (index: number, length: number): string =>
  `Index ${index} out of bounds for length ${length}`;

function checked(array: Value[], index: number): number {
  if (index >= 0 && index < array.length) return index;
  throw new java.lang.ArrayIndexOutOfBoundsException(outOfBounds(index, array.length));
}

export const load = (array: Value[], index: number): Value => array[checked(array, index)];

export const store = (array: Value[], index: number, value: Value): Value => (array[checked(array, index)] = value);

export function newArray(zero: Value, ...lengths: number[]): Value[] {
  const negative = lengths.find((length) => length < 0);
  if (negative !== undefined) throw new java.lang.NegativeArraySizeException(`${negative}`);
  const [length, ...inner] = lengths;
  const array = new Array(length).fill(zero);
  return inner.length === 0 ? array : array.map(() => newArray(zero, ...inner));
}

/** Gives `x++` its value: the first argument reads the variable, and the second assigns it. */
export const first: (old: Value, assignment: Value) => Value = (old) => old;

function* iterateOwn(iterable: Value): Iterable<Value> {
  for (const iterator = method(iterable, 'iterator')(); iterator.hasNext();) yield iterator.next();
}

export const iterate = (iterable: Value): Iterable<Value> =>
  Array.isArray(iterable) ? iterable : iterateOwn(iterable);

export function enumConstant(constants: java.lang.Enum[], name: string, enumName: string): Value {
  const constant = constants.find((each) => each.name() === nonNull(name));
  if (!constant) throw new java.lang.IllegalArgumentException(`No enum constant ${enumName}.${name}`);
  return constant;
}

/** Only a caller written by hand can meet this. */
export const noSuchConstructor = (className: string): TypeError =>
  new TypeError(`${className} has several constructors: the first argument must name one, as its declaration shows`);
