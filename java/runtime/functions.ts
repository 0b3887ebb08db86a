// Lambdas, and the values that cross to JavaScript's own functions.
import { unbox } from '../../lang/support/arguments/arguments';
import { nameOfClass, type ClassInfo } from '../../lang/support/classes/classInfo';
import { lambda as instanceOf, lambdaClass } from '../../lang/support/classes/interfaces';
import type { TypeOf, Value } from './value';

/** A function as an instance of a functional interface, default methods and all. An object is returned as it is. */
export const lambda = instanceOf as <I>(type: TypeOf<I>, body: unknown) => I;

const classes = new WeakMap<ClassInfo, Map<string, ReturnType<typeof lambdaClass>>>();

/** A lambda of several interfaces, or of one whose method has several names. */
export function lambdaOf(interfaces: ClassInfo[], methods: string[], body: unknown): Value {
  const key = interfaces.map(nameOfClass).join();
  if (!classes.has(interfaces[0])) classes.set(interfaces[0], new Map());
  const known = classes.get(interfaces[0])!;
  if (!known.has(key)) known.set(key, lambdaClass(interfaces, methods));
  return new (known.get(key)!)(body);
}

/** The function that an instance of a functional interface stands for. A lambda gives the same one each time. */
export function hostFunction(instance: Value, method: string): Value {
  if (typeof instance !== 'object' || instance === null) return instance;
  return Object.hasOwn(instance, method) ? instance[method] : instance[method].bind(instance);
}

export const unboxed: (value: unknown) => Value = unbox;
