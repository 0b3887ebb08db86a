// Values as stock JSweet holds them. The modules in this folder change the classes they are given, which is safe only
// because `javalib/jsweet` is built with a copy of its own.
import { printWarning } from '../../../internal/host';
import { inexactLong } from '../../../internal/messages/jsweet';
import { byteArg, charArg, intArg, longArg, shortArg, unbox } from '../../../lang/support/arguments/arguments';
import type { Members } from '../install';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

const warned = new Set<string>();

/** Classes nested in a class are functions too, but their names are capitalised. */
export const isMethod = (name: string, value: unknown): value is Method =>
  typeof value === 'function' && /^[a-z]/.test(name) && name !== 'constructor';

/** Does nothing to a frozen owner. Unlike an assignment, it is not hindered by a frozen prototype. */
export function define(owner: object, name: string | symbol, value: unknown, enumerable = false): void {
  Reflect.defineProperty(owner, name, { value, enumerable, writable: true, configurable: true });
}

export function defineMissing(owner: object, members: Members): void {
  for (const [name, member] of Object.entries(members)) if (!(name in owner)) define(owner, name, member);
}

/** A class's statics, inherited ones too. */
export function staticsOf(type: object): Members {
  if (type === Function.prototype) return {};
  const names = Object.getOwnPropertyNames(type).filter((name) => !/^(__|(length|name|prototype)$)/.test(name));
  const own = names.map((name) => [name, (type as Members)[name]]);
  return { ...staticsOf(Object.getPrototypeOf(type)), ...Object.fromEntries(own) };
}

/** A `long` as a `number`. Each `source` warns the first time that changes one. */
export function nearestNumber(value: bigint, source?: string): number {
  const nearest = Number(value);
  if (source && !Number.isSafeInteger(nearest) && BigInt(nearest) !== value && !warned.has(source)) {
    warned.add(source);
    printWarning(inexactLong(source, value));
  }
  return nearest;
}

/** JSweet leaves a `char` a string where a helper takes a number. */
export const widenChar = (value: unknown): unknown =>
  typeof value === 'string' && value.length === 1 ? value.charCodeAt(0) : value;

/**
 * What Java would have had where an argument failed `check`. JSweet does not wrap an `int`, sign the result of `>>>` or
 * narrow a cast. Past 2^53 the low bits are gone, so such a number is left to be refused.
 */
export function javaArgument(given: unknown, check: unknown): unknown {
  const value = unbox(given);
  if (value !== given) return value;
  if (check === charArg) return Number.isSafeInteger(value) ? String.fromCharCode(value as number) : value;
  if (typeof value === 'string') return check === intArg || check === longArg ? widenChar(value) : value;
  const unusedBits = check === intArg ? 0 : check === shortArg ? 16 : check === byteArg ? 24 : undefined;
  return unusedBits !== undefined && Number.isSafeInteger(value)
    ? ((value as number) << unusedBits) >> unusedBits
    : value;
}
