// The border between the program and the library. The library calls its own public methods and needs their bigints and
// typed arrays, where the program needs numbers and plain arrays. So every call is wrapped, in both directions, and a
// flag says on which side the caller is.
import type { Enum } from '../../../lang/Enum';
import { Number as JavaNumber } from '../../../lang/Number';
import { typedArrayKind } from '../../../lang/support/arguments/arrayArguments';
import { nameOfClass, simpleNameOf, type ClassInfo } from '../../../lang/support/classes/classInfo';
import { JavaInterface } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { Comparator } from '../../../util/Comparator';
import type { Members } from '../install';
import { resolveOverloadNames } from './overloadNames';
import { define, isMethod, nearestNumber, type Method } from './values';

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

let isInside = false;

/** An object crosses first from the side that made it, which is how each prototype's owner is known. */
const owners = new WeakMap<object, 'library' | 'program'>();
/** Noted once, since a lookup that fails goes through the resolver of overloads' names, and is slow. */
const comparatorPrototypes = new WeakSet<object>();
/** The form that a function, a class, a comparator or an enum constant has on the other side. */
const libraryForms = new WeakMap<object, unknown>();
const programForms = new WeakMap<object, unknown>();
/** One wrapper for each method, since a default method is on many prototypes. */
const wrappers = new WeakMap<Method, Method>();
/** The arrays whose elements have been looked at. */
const knownArrays = new WeakSet<object>();
/** The names under which the library can call the program's methods. */
const methodNames = new Set(['equals', 'hashCode', 'toString', 'compareTo', 'iterator', 'hasNext', 'next', 'close']);

export const isLibraryRunning = (): boolean => isInside;

export function pairForms(programForm: object, libraryForm: object): void {
  libraryForms.set(programForm, libraryForm);
  programForms.set(libraryForm, programForm);
}

export function showAsOrdinal(constant: Enum): void {
  programForms.set(constant, constant.ordinal());
}

const isOurs = (value: object): boolean =>
  [JavaObject, JavaInterface].some((root) => Object.prototype.isPrototypeOf.call(root.prototype, value));

/** JSweet assigns these two, where javalib defines them as hidden. */
const isTranspiled = (type: object | undefined): boolean =>
  ['__class', '__interfaces'].some((mark) => Object.prototype.propertyIsEnumerable.call(type ?? {}, mark));

function ownMethods(prototype: object): [string, Method][] {
  return Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value }]) => isMethod(name, value))
    .map(([name, { value }]) => [name, value]);
}

const plainCopy = (array: ArrayLike<number | bigint>, source?: string): unknown[] =>
  typedArrayKind(array) === 'Uint16Array'
    ? Array.from(array, (unit) => String.fromCharCode(unit as number))
    : Array.from(array, (each) => toProgram(each, source));

/** The program may have filled a buffer that it was given a copy of. */
function copyBack(copy: unknown[], array: Record<number, unknown>): void {
  copy.forEach((each, index) => {
    const isLong = typeof array[index] === 'bigint';
    if (!isLong) array[index] = typeof each === 'string' ? each.charCodeAt(0) : each;
    else if (Number(array[index]) !== each) array[index] = BigInt(each as number);
  });
}

const crossesAsItIs = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean';

/** Wraps a function of the library's for the program to call. */
export function entering(method: Method, source: string): Method {
  let knownClass: unknown;
  return function (...args) {
    if (isInside) return method.apply(this, args);
    if (typeof this === 'object' && this?.constructor !== knownClass) {
      toLibrary(this);
      knownClass = this?.constructor;
    }
    isInside = true;
    try {
      for (let index = 0; index < args.length; index++) {
        if (!crossesAsItIs(args[index])) args[index] = toLibrary(args[index]);
      }
      const result = method.apply(this, args);
      return crossesAsItIs(result) || result === this ? result : toProgram(result, source);
    } finally {
      isInside = false;
    }
  };
}

/** Wraps a function of the program's for the library to call. */
function leaving(method: Method): Method {
  return function (...args) {
    if (!isInside) return method.apply(this, args);
    isInside = false;
    try {
      const given = args.map((each) => toProgram(each, 'A callback'));
      const result = method.apply(this, given);
      args.forEach((each, index) => typedArrayKind(each) && copyBack(given[index] as unknown[], each as never));
      return toLibrary(result);
    } finally {
      isInside = true;
    }
  };
}

/** A program's own overload reaches the resolver only through `super`, and its dispatcher would call it again. */
function ownerOfOverload(receiver: object, name: string): object {
  let owner = receiver;
  if (name in receiver) while (owners.get(owner) !== 'library') owner = Object.getPrototypeOf(owner);
  return owner;
}

/** Wraps the methods of one of the library's prototypes, and of those above it. `names` limits that to some. */
export function adoptPrototype(prototype: Members, names?: readonly string[]): void {
  if (owners.has(prototype)) return;
  owners.set(prototype, 'library');
  if ('thenComparing' in prototype) comparatorPrototypes.add(prototype);
  const owner = simpleNameOf(nameOfClass(prototype.constructor as ClassInfo));
  for (const [name, method] of ownMethods(prototype)) {
    methodNames.add(name);
    if (names && !names.includes(name)) continue;
    if (!wrappers.has(method)) {
      const wrapper = entering(method, `${owner}.${name}`);
      wrappers.set(method, wrapper).set(wrapper, wrapper);
    }
    // A buffer's array must stay the buffer's.
    if (name !== 'array') define(prototype, name, wrappers.get(method));
  }
  const parent = Object.getPrototypeOf(prototype);
  if (!names) {
    // JSweet prints an object with `console.info`.
    if (Object.hasOwn(prototype, INSPECT))
      define(prototype, INSPECT, (JavaObject.prototype as unknown as Members)[INSPECT]);
    if (parent === JavaObject.prototype) resolveOverloadNames(prototype, ownerOfOverload);
  }
  if (parent !== JavaObject.prototype && isOurs(parent)) adoptPrototype(parent, names);
}

/** Wraps those of a program's methods that the library can call. */
export function noteProgramPrototype(prototype: Members | null): void {
  if (prototype === null || owners.has(prototype)) return;
  owners.set(prototype, 'program');
  if (!isOurs(prototype) && !isTranspiled(prototype.constructor)) return;
  for (const [name, method] of ownMethods(prototype)) {
    if (methodNames.has(name)) define(prototype, name, leaving(method), Object.keys(prototype).includes(name));
  }
  noteProgramPrototype(Object.getPrototypeOf(prototype));
}

export function toLibrary(value: unknown): unknown {
  if (typeof value === 'function') {
    if (!libraryForms.has(value) && !isTranspiled(value) && value !== String && value !== Object) {
      const wrapper = leaving(value as Method);
      // A key is told from a comparator by its length.
      if (value.length) define(wrapper, 'length', value.length);
      pairForms(value, wrapper);
    }
    return libraryForms.get(value) ?? value;
  }
  if (typeof value !== 'object' || value === null) return value;
  if (!Array.isArray(value)) noteProgramPrototype(Object.getPrototypeOf(value));
  else if (!knownArrays.has(value)) {
    knownArrays.add(value);
    for (const each of value) if (typeof each === 'object') toLibrary(each);
  }
  return value;
}

/** JSweet drops the name of any method that is called on a comparator, so the arguments must tell which is meant. */
function callableComparator(comparator: Comparator<unknown>): Method {
  const methods = comparator as unknown as Record<string, Method>;
  const callable = entering((...args) => {
    const isChain = args.length === 1 || args.every((each) => typeof each === 'function' || each instanceof Comparator);
    return methods[args.length === 0 ? 'reversed' : isChain ? 'thenComparing' : 'compare'](...args);
  }, 'Comparator.compare');
  define(callable, 'length', 2);
  define(callable, 'compare', callable);
  pairForms(callable, comparator);
  return callable;
}

export function toProgram(value: unknown, source?: string): unknown {
  if (typeof value === 'bigint') return nearestNumber(value, source);
  if (typeof value === 'function') return programForms.get(value) ?? value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    if (knownArrays.has(value)) return value;
    knownArrays.add(value);
    value.forEach((each, index) => {
      const converted = toProgram(each, source);
      if (!Object.is(converted, each)) value[index] = converted;
    });
    return value;
  }
  const prototype = Object.getPrototypeOf(value);
  if (ArrayBuffer.isView(value)) return plainCopy(value as Int32Array, source);
  if (!owners.has(prototype) && isOurs(value) && !(value instanceof JavaNumber)) adoptPrototype(prototype);
  if (!comparatorPrototypes.has(prototype)) return programForms.get(value) ?? value;
  return programForms.get(value) ?? callableComparator(value as Comparator<unknown>);
}

owners.set(JavaObject.prototype, 'library').set(JavaInterface.prototype, 'library');
