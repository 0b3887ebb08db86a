// What the program has in place of each class.
import { nameOfClass, simpleNameOf, type ClassInfo } from '../../../lang/support/classes/classInfo';
import { implement, isInterface } from '../../../lang/support/classes/interfaces';
import type { Members } from '../install';
import { adoptPrototype, entering, noteProgramPrototype, pairForms, toProgram } from './crossing';
import { memberByOverloadName } from './overloadNames';
import { define, isMethod, staticsOf, type Method } from './values';

export type JavaClass = ClassInfo & (new (...args: unknown[]) => object) & { prototype: Members };

export interface Changes {
  /** What serves a static method in place of the class's own. It runs on the library's side. */
  statics?: Record<string, Method>;
  /** What serves a call to the class itself, if that is not a subclass's `_super.call`. */
  call?: Method;
}

const facades = new WeakMap<object, JavaClass>();

/** Wraps the instance methods of a class. */
export function adoptClass(type: JavaClass, methods?: readonly string[]): void {
  adoptPrototype(type.prototype, methods);
  // This records where each wrapped default came from, for the classes that the library defines on first use.
  if (isInterface(type)) implement(class {}, type);
}

/** A class whose statics and constructor convert their values, and which a subclass compiled for ES5 can call. */
export function facadeOf(type: JavaClass, { statics, call }: Changes = {}): JavaClass {
  if (facades.has(type)) return facades.get(type)!;
  const methods = new Map<string, Method>();
  const owner = simpleNameOf(nameOfClass(type));
  const isException = type.prototype instanceof Error;

  function member(name: string, value: unknown): unknown {
    if (!isMethod(name, value)) {
      const known = toProgram(value);
      if (known !== value || typeof value !== 'function' || !(value as ClassInfo).__class) return known;
      if (!(value.prototype instanceof Error)) adoptClass(value as JavaClass);
      return facadeOf(value as JavaClass);
    }
    if (!methods.has(name)) methods.set(name, entering(value.bind(type), `${owner}.${name}`));
    return methods.get(name);
  }

  const build = entering(function (...args) {
    return Reflect.construct(type, args, this as JavaClass);
  }, owner);

  function construct(args: unknown[], newTarget: JavaClass): object {
    const subclass = newTarget === facade ? type : newTarget;
    if (isException) return Reflect.construct(type, args, subclass);
    noteProgramPrototype(subclass.prototype);
    return build.apply(subclass, args) as object;
  }

  const facade: JavaClass = new Proxy(type, {
    get(_, name, receiver) {
      if (typeof name !== 'string' || /^(__|prototype$)/.test(name)) return Reflect.get(type, name, receiver);
      const value = statics && Object.hasOwn(statics, name) ? statics[name] : Reflect.get(type, name);
      if (value !== undefined && value === (Function.prototype as unknown as Members)[name]) return value;
      return value === undefined ? memberByOverloadName(facade, name) : member(name, value);
    },
    construct: (_, args, newTarget) => construct(args, newTarget as JavaClass),
    apply(_, self: object, args) {
      if (call) return entering(call, owner)(...args);
      const made = construct(args, self.constructor as JavaClass);
      // TypeScript's output goes on with what this returns; older styles go on with `self`.
      Object.defineProperties(self, Object.getOwnPropertyDescriptors(made));
      return made;
    },
  });
  facades.set(type, facade);
  pairForms(facade, type);
  if (isException) define(type.prototype, 'constructor', facade);
  return facade;
}

/** The static methods of an interface, on an object that cannot be called. */
export function staticsAlone(type: JavaClass): Members {
  const facade = facadeOf(type) as unknown as Members;
  const methods = Object.entries(staticsOf(type)).filter(([name, member]) => isMethod(name, member));
  return Object.fromEntries(methods.map(([name]) => [name, facade[name]]));
}
