/** What JSweet's output reads from a constructor. These names are also how two copies of javalib know each other. */
export interface ClassInfo {
  readonly name: string;
  readonly prototype: unknown;
  readonly __class?: string;
  readonly __interfaces?: readonly string[];
}

export const SERIALIZABLE = 'java.io.Serializable';
export const COMPARABLE = 'java.lang.Comparable';

export const simpleNameOf = (javaName: string): string => javaName.replace(/.*[.$]/, '');

/** Adds a property that is not enumerable, as a class's methods are not. */
export function defineHidden(owner: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, key, { value, writable: true, configurable: true });
}

/** Gives a class its Java name, which survives minifying, and the interfaces it adds to its superclass's. */
export function declareClass(type: ClassInfo, javaName: string, ...interfaces: string[]): void {
  defineHidden(type, '__class', javaName);
  defineHidden(type, '__interfaces', [...(type.__interfaces ?? []), ...interfaces]);
  // Only exceptions get their JavaScript name back: in V8, `instanceof` and `new` are slow on a renamed function.
  if (type.prototype instanceof Error) defineHidden(type, 'name', simpleNameOf(javaName));
}

/** A subclass written in JavaScript inherits `__class`, but that is its parent's name. */
export const nameOfClass = (type: ClassInfo): string => (Object.hasOwn(type, '__class') && type.__class) || type.name;

/** The Java class of a value, with a primitive counted as its box. */
export function classNameOf(value: NonNullable<unknown>): string {
  if (typeof value === 'number') return (value | 0) === value ? 'java.lang.Integer' : 'java.lang.Double';
  if (typeof value === 'bigint') return 'java.lang.Long';
  if (typeof value === 'string') return 'java.lang.String';
  if (typeof value === 'boolean') return 'java.lang.Boolean';
  return nameOfClass(value.constructor ?? Object);
}

/** The names of an object's class and all its superclasses. */
export function classNamesOf(value: object): string[] {
  const names = ['java.lang.Object'];
  for (let type: ClassInfo = value.constructor; type?.__class; type = Object.getPrototypeOf(type)) {
    names.unshift(nameOfClass(type));
  }
  return names;
}

/** Whether a value is an instance of the named class, from this copy of javalib or from another. */
export const isInstanceOf = (value: unknown, javaName: string): boolean =>
  typeof value === 'object' && value !== null && classNamesOf(value).includes(javaName);
