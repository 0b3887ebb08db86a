// Java's interfaces. Each is an abstract class that holds the statics and the default methods, merged with a TypeScript
// interface that names its parents. Interfaces refer to each other in cycles, so declaring one touches no import: its
// parents are read when a class first implements it.
import { badArgument } from '../arguments/arguments';
import { COMPARABLE, declareClass, defineHidden, nameOfClass, SERIALIZABLE, type ClassInfo } from './classInfo';
import { JavaObject } from './JavaObject';

/** An argument whose Java type is a functional interface: an object with the method `K`, or that method alone. */
export type Functional<I, K extends keyof I> = Pick<I, K> | I[K];

export const STRING_INTERFACES: readonly string[] = [
  SERIALIZABLE,
  COMPARABLE,
  'java.lang.CharSequence',
  'java.lang.constant.Constable',
  'java.lang.constant.ConstantDesc',
];
export const ARRAY_INTERFACES: readonly string[] = ['java.lang.Cloneable', SERIALIZABLE];
const BOX_INTERFACES = [SERIALIZABLE, COMPARABLE];

/** The interfaces that a class or an interface names itself. */
const directInterfaces = new WeakMap<ClassInfo, () => readonly ClassInfo[]>();
const functionalMethods = new WeakMap<ClassInfo, string>();
/** The interface that each default method came from. */
const origins = new WeakMap<object, ClassInfo>();
const lambdaClasses = new WeakMap<ClassInfo, new (body: unknown) => object>();
const linked = new WeakSet<ClassInfo>();

export function implementsInterface(value: unknown, javaName: string): boolean {
  if (typeof value !== 'object') {
    if (typeof value === 'string') return STRING_INTERFACES.includes(javaName);
    return value !== undefined && typeof value !== 'function' && BOX_INTERFACES.includes(javaName);
  }
  const names = (value?.constructor as ClassInfo | undefined)?.__interfaces;
  if (!names) return (Array.isArray(value) || ArrayBuffer.isView(value)) && ARRAY_INTERFACES.includes(javaName);
  // `includes` is a call into the engine, which takes longer than the search.
  for (let index = 0; index < names.length; index++) if (names[index] === javaName) return true;
  return false;
}

/** The base of each interface's class. It gives `instanceof`, and lets a class in TypeScript `extends` an interface. */
export abstract class JavaInterface {
  constructor() {
    if (linked.has(new.target)) return;
    linked.add(new.target);
    let extended: ClassInfo = new.target;
    while (extended && !isInterface(extended)) extended = Object.getPrototypeOf(extended);
    if (extended && extended !== new.target) implement(new.target, extended);
  }

  /** @internal */
  static [Symbol.hasInstance](this: ClassInfo, value: unknown): boolean {
    if (isInterface(this) && implementsInterface(value, this.__class!)) return true;
    return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
  }
}

/** A class that extends an interface inherits the mark, which then names another than itself. */
export const isInterface = (type: ClassInfo): boolean => (type as { $interface?: ClassInfo }).$interface === type;

export const interfacesOf = (type: ClassInfo): readonly ClassInfo[] => directInterfaces.get(type)?.() ?? [];

/** Some interfaces and all above them, each once, and each before its parents. */
export function closureOf(interfaces: readonly ClassInfo[]): ClassInfo[] {
  const parentsFirst = new Set<ClassInfo>();
  const visit = (type: ClassInfo): void => {
    if (parentsFirst.has(type)) return;
    interfacesOf(type).forEach(visit);
    parentsFirst.add(type);
  };
  [...interfaces].reverse().forEach(visit);
  return [...parentsFirst].reverse();
}

export function declareInterface(type: ClassInfo, javaName: string, parents?: () => readonly ClassInfo[]): void {
  declareClass(type, javaName);
  defineHidden(type, '$interface', type);
  if (parents) directInterfaces.set(type, parents);
}

/** Declares an interface that a lambda can implement, by its one abstract `method`. */
export function declareFunctional(
  type: ClassInfo,
  javaName: string,
  method: string,
  parents?: () => readonly ClassInfo[],
): void {
  declareInterface(type, javaName, parents);
  functionalMethods.set(type, method);
}

export const functionalMethodOf = (type: ClassInfo): string | undefined => functionalMethods.get(type);

/** A class's own method beats any default, and a default beats those of the interfaces above its own. */
function inheritDefaults(prototype: Record<PropertyKey, object>, from: ClassInfo): void {
  const defaults = from.prototype as Record<PropertyKey, object>;
  for (const key of Reflect.ownKeys(defaults)) {
    if (key === 'constructor') continue;
    const present = prototype[key];
    if (present !== undefined && present !== (Object.prototype as typeof prototype)[key]) {
      const rival = origins.get(present);
      if (!rival || rival === from || !closureOf([from]).includes(rival)) continue;
    }
    origins.set(defaults[key], from);
    defineHidden(prototype, key, defaults[key]);
  }
}

/** Makes a class an instance of some interfaces and of their parents, and gives it their default methods. */
export function implement(type: ClassInfo, ...interfaces: ClassInfo[]): void {
  const all = closureOf(interfaces);
  const direct = [...interfacesOf(type), ...interfaces];
  directInterfaces.set(type, () => direct);
  defineHidden(type, '__interfaces', [...new Set([...(type.__interfaces ?? []), ...all.map(nameOfClass)])]);
  for (const each of all) inheritDefaults(type.prototype as Record<PropertyKey, object>, each);
}

/** A class whose instances each hold a function under the names in `methods`. */
export function lambdaClass(interfaces: ClassInfo[], methods: readonly string[]): new (body: unknown) => object {
  class Lambda extends JavaObject {
    constructor(body: unknown) {
      super();
      for (const method of methods) (this as Record<string, unknown>)[method] = body;
    }
  }
  declareClass(Lambda, `${nameOfClass(interfaces[0])}$$Lambda`);
  implement(Lambda, ...interfaces);
  return Lambda;
}

/** A function as an instance of a functional interface, default methods and all. Anything else is returned as it is. */
export function lambda<I>(type: ClassInfo, body: unknown): I {
  if (typeof body !== 'function') return body as I;
  let Lambda = lambdaClasses.get(type);
  if (!Lambda) lambdaClasses.set(type, (Lambda = lambdaClass([type], [functionalMethods.get(type)!])));
  return new Lambda(body) as I;
}

/** Checks a functional argument, and gives the function to call. `name` is its interface's method. */
export function callbackArg<F extends (...args: never[]) => unknown, K extends string>(
  value: F | Record<K, F>,
  name: K,
  method: string,
): F {
  if (typeof value === 'function') return value;
  const body: unknown = value?.[name];
  if (typeof body !== 'function') throw badArgument(value, method, 'a function');
  return body.bind(value);
}
