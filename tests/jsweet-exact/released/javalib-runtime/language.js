// Arrays, loops and enums.
import { java } from 'javalib';
import { method, nonNull } from './types.js';
export const outOfBounds = (index, length) => `Index ${index} out of bounds for length ${length}`;
function checked(array, index) {
    if (index >= 0 && index < array.length)
        return index;
    throw new java.lang.ArrayIndexOutOfBoundsException(outOfBounds(index, array.length));
}
export const load = (array, index) => array[checked(array, index)];
export const store = (array, index, value) => (array[checked(array, index)] = value);
export function newArray(zero, ...lengths) {
    const negative = lengths.find((length) => length < 0);
    if (negative !== undefined)
        throw new java.lang.NegativeArraySizeException(`${negative}`);
    const [length, ...inner] = lengths;
    const array = new Array(length).fill(zero);
    return inner.length === 0 ? array : array.map(() => newArray(zero, ...inner));
}
/** Gives `x++` its value: the first argument reads the variable, and the second assigns it. */
export const first = (old) => old;
function* iterateOwn(iterable) {
    for (const iterator = method(iterable, 'iterator')(); iterator.hasNext();)
        yield iterator.next();
}
export const iterate = (iterable) => Array.isArray(iterable) ? iterable : iterateOwn(iterable);
export function enumConstant(constants, name, enumName) {
    const constant = constants.find((each) => each.name() === nonNull(name));
    if (!constant)
        throw new java.lang.IllegalArgumentException(`No enum constant ${enumName}.${name}`);
    return constant;
}
/** Only a caller written by hand can meet this. */
export const noSuchConstructor = (className) => new TypeError(`${className} has several constructors: the first argument must name one, as its declaration shows`);
