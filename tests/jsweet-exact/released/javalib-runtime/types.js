// Java's types at run time.
import { java } from 'javalib';
export function nonNull(value) {
    if (value == null)
        throw new java.lang.NullPointerException();
    return value;
}
export const classOf = (value) => java.lang.Throwable.prototype.getClass.call(value);
/** A class literal. */
export const classNamed = (name) => classOf({ constructor: { __class: name } });
/** `type` is a class, or the name of an interface or of String. */
export function isInstance(value, type) {
    if (typeof type !== 'string')
        return value instanceof type;
    return (typeof value === 'string' && type === 'java.lang.Comparable') || classNamed(type).isInstance(value);
}
export function cast(value, type) {
    if (value == null || isInstance(value, type))
        return value;
    const [from, to] = [classOf(value).getName(), typeof type === 'string' ? type : type.__class];
    const place = [from, to].every((name) => name.startsWith('java.'))
        ? ` (${from} and ${to} are in module java.base of loader 'bootstrap')`
        : '';
    throw new java.lang.ClassCastException(`class ${from} cannot be cast to class ${to}${place}`);
}
/** A lambda as an instance of the program's own interface. */
export const implement = (interfaces, methods) => Object.assign(Object.create({ constructor: { name: 'Lambda', __interfaces: interfaces } }), methods);
/** A method of a JDK interface. A lambda is that method itself. */
export function method(receiver, name) {
    if (typeof receiver === 'function')
        return receiver;
    const owner = typeof receiver === 'string' ? new java.lang.StringBuilder(receiver) : nonNull(receiver);
    return owner[name].bind(owner);
}
