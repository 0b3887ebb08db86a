// From a JavaScript class or value to its Class, and how classes relate.
import type { Class } from '../../Class';
import { ClassName } from './ClassName';
import { classNameOf, nameOfClass, type ClassInfo } from './classInfo';
import { ARRAY_INTERFACES, closureOf, isInterface, STRING_INTERFACES } from './interfaces';

export type Primitive = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';

/** A Java type: a class or an interface, JavaScript's `String` or `Object` for Java's, a primitive's name, or a Class. */
export type Type = ClassInfo | Primitive | 'void' | Class;

export const OBJECT = 'java.lang.Object';
export const STRING = 'java.lang.String';

const DESCRIPTORS: Readonly<Record<string, string>> = {
  boolean: 'Z',
  byte: 'B',
  short: 'S',
  char: 'C',
  int: 'I',
  long: 'J',
  float: 'F',
  double: 'D',
};

const classes = new WeakMap<object, Class>();
const arrayTypes = new WeakMap<Class, Class>();
const componentTypes = new WeakMap<Class, Class>();

export function classFor(type: Type): Class {
  if (typeof type === 'string') return ClassName.named(type, true);
  if (type instanceof ClassName) return type;
  let found = classes.get(type);
  if (!found) {
    // Engines compare two literals by address, but a name that was put together by its characters.
    const hostsName = type === String ? STRING : type === Object ? OBJECT : null;
    found = ClassName.named(hostsName ?? nameOfClass(type));
    if (!hostsName) found.source = type;
    classes.set(type, found);
  }
  return found;
}

/** The class of the arrays whose elements are of a type. */
export function arrayType(component: Type): Class {
  const element = classFor(component);
  let found = arrayTypes.get(element);
  if (!found) {
    const name = element.getName();
    found = ClassName.named(`[${element.isPrimitive() ? DESCRIPTORS[name] : name[0] === '[' ? name : `L${name};`}`);
    arrayTypes.set(element, found);
    componentTypes.set(found, element);
  }
  return found;
}

export const componentOf = (type: Class): Class | null => componentTypes.get(type) ?? null;

export function superclassOf(type: Class): Class | null {
  const { source } = type;
  if (type.isPrimitive() || type.getName() === OBJECT || (source && isInterface(source))) return null;
  // The library has bases, such as that of the integer boxes, which Java does not.
  let parent: ClassInfo | null = source ? Object.getPrototypeOf(source) : null;
  while (parent?.__class && !Object.hasOwn(parent, '__class')) parent = Object.getPrototypeOf(parent);
  return classFor(parent?.__class ? parent : Object);
}

function interfaceNamesOf(type: Class): readonly string[] {
  const { source } = type;
  if (componentTypes.has(type)) return ARRAY_INTERFACES;
  if (type.getName() === STRING) return STRING_INTERFACES;
  return source && isInterface(source) ? closureOf([source]).map(nameOfClass) : (source?.__interfaces ?? []);
}

export function isSubtype(type: Class, ancestor: Class): boolean {
  if (type === ancestor) return true;
  if (type.isPrimitive() || ancestor.isPrimitive()) return false;
  if (ancestor.getName() === OBJECT) return true;
  const [ours, theirs] = [componentOf(type), componentOf(ancestor)];
  if (theirs) return ours !== null && isSubtype(ours, theirs);
  if (interfaceNamesOf(type).includes(ancestor.getName())) return true;
  for (let each = superclassOf(type); each; each = superclassOf(each)) if (each === ancestor) return true;
  return false;
}

/** The class of a value that is no array, with a primitive counted as its box. */
export function classOfScalar(value: NonNullable<unknown>): Class {
  if (typeof value !== 'object') return ClassName.named(classNameOf(value));
  return value instanceof ClassName ? value.getClass() : classFor(value.constructor ?? Object);
}
