// Results as stock JSweet expects them. These functions change the classes they are given, which is safe only because
// `javalib/jsweet` is built with a copy of its own.
import { printWarning } from '../../internal/host';
import { inexactLong } from '../../internal/messages/jsweet';
import { unbox } from '../../lang/support/arguments/arguments';
import { nameOfClass, simpleNameOf, type ClassInfo } from '../../lang/support/classes/classInfo';
import type { Members } from './install';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Classes nested in a class are functions too, but their names are capitalised. */
const isMethod = (name: string, value: unknown): value is Method => typeof value === 'function' && /^[a-z]/.test(name);

export function define(owner: object, name: string | symbol, value: unknown): void {
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

/** A class's statics, inherited ones too. */
export function staticsOf(type: object): Members {
  if (type === Function.prototype) return {};
  const names = Object.getOwnPropertyNames(type).filter((name) => !/^(__|(length|name|prototype)$)/.test(name));
  const own = names.map((name) => [name, (type as Members)[name]]);
  return { ...staticsOf(Object.getPrototypeOf(type)), ...Object.fromEntries(own) };
}

/** Makes a method return a `long` as a `number`, and warn the first time that changes one. */
export function withNumberResult(method: Method, name: string): Method {
  let hasWarned = false;
  return function (...args) {
    const result = method.apply(this, args);
    if (typeof result !== 'bigint') return result;
    const nearest = Number(result);
    if (!hasWarned && !Number.isSafeInteger(nearest) && BigInt(nearest) !== result) {
      hasWarned = true;
      printWarning(inexactLong(name, result));
    }
    return nearest;
  };
}

/** A class's statics with every `long` as a `number`, and after `convert` for any other result. */
function convertedStatics(type: ClassInfo, convert: (value: unknown) => unknown): Members {
  const owner = simpleNameOf(nameOfClass(type));
  const entries = Object.entries(staticsOf(type)).map(([name, member]) => {
    if (isMethod(name, member)) {
      return [name, withNumberResult((...args) => convert(member.apply(type, args)), `${owner}.${name}`)];
    }
    const constant = convert(member);
    return [name, typeof constant === 'bigint' ? Number(constant) : constant];
  });
  return Object.fromEntries(entries);
}

/** What JSweet calls `LongHelper`: the statics of `Long`, with boxes as primitives. */
export const helperFor = (type: ClassInfo): Members => convertedStatics(type, unbox);

/** The class itself, but for statics that give a `long` as a `number`. The library's own calls still get the exact one. */
export function withNumberStatics<T extends ClassInfo>(type: T): T {
  const statics = convertedStatics(type, (value) => value);
  return new Proxy(type, {
    get: (target, key) => (Object.hasOwn(statics, key) ? statics[key] : Reflect.get(target, key)),
  });
}

/** Lets a subclass that was compiled for ES5 run the constructor with `_super.call(this, …)`. */
export function callable<T extends abstract new (...args: never[]) => object>(type: T): T {
  const proxy = new Proxy(type, {
    apply(target, self: object, args) {
      const made: object = Reflect.construct(target, args, self.constructor);
      // TypeScript's output goes on with what this returns; older styles go on with `self`.
      Object.defineProperties(self, Object.getOwnPropertyDescriptors(made));
      return made;
    },
  });
  define(type.prototype, 'constructor', proxy);
  return proxy;
}
