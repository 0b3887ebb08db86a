// Java's types at run time.
import { java } from 'javalib';

/** A Java value. javac has checked its type already. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Value = any;

export function nonNull(value: Value): Value {
  if (value == null) throw new java.lang.NullPointerException();
  return value;
}

export const classOf = (value: Value): java.lang.Class => java.lang.Throwable.prototype.getClass.call(value);

/** A class literal. */
export const classNamed = (name: string): java.lang.Class => classOf({ constructor: { __class: name } });

/** `type` is a class, or the name of an interface or of String. */
export function isInstance(value: Value, type: Value): boolean {
  if (typeof type !== 'string') return value instanceof type;
  return (typeof value === 'string' && type === 'java.lang.Comparable') || classNamed(type).isInstance(value);
}

export function cast(value: Value, type: Value): Value {
  if (value == null || isInstance(value, type)) return value;
  const [from, to] = [classOf(value).getName(), typeof type === 'string' ? type : type.__class];
  const place = [from, to].every((name) => name.startsWith('java.'))
    ? ` (${from} and ${to} are in module java.base of loader 'bootstrap')`
    : '';
  throw new java.lang.ClassCastException(`class ${from} cannot be cast to class ${to}${place}`);
}

/** A lambda as an instance of the program's own interface. */
export const implement = (interfaces: string[], methods: object): Value =>
  Object.assign(Object.create({ constructor: { name: 'Lambda', __interfaces: interfaces } }), methods);

/** A method of a JDK interface. A lambda is that method itself. */
export function method(receiver: Value, name: string): Value {
  if (typeof receiver === 'function') return receiver;
  const owner = typeof receiver === 'string' ? new java.lang.StringBuilder(receiver) : nonNull(receiver);
  return owner[name].bind(owner);
}
