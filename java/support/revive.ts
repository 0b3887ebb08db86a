// A structured clone keeps an object's own fields and drops its class. These functions know each number by its fields.
import { Byte } from '../../lang/Byte';
import { Double } from '../../lang/Double';
import { Float } from '../../lang/Float';
import { Integer } from '../../lang/Integer';
import { Long } from '../../lang/Long';
import { Short } from '../../lang/Short';
import { isInt } from '../../lang/support/arguments/arguments';
import { BigDecimal } from '../../math/BigDecimal';
import { BigInteger } from '../../math/BigInteger';
import { Numeric } from '../../sql/Numeric';

type Fields = Record<string, unknown>;

const kindOf = (value: object): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

/** Holds for another realm's objects too. */
function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function numberFrom(fields: Fields): object | undefined {
  const { javalib, value, unscaled, scaled, places } = fields;
  // BigDecimal is made too often to carry its class's name, and its fields have names of their own.
  if (isInt(places) && Object.keys(fields).length === (fields.$isLarge === true ? 3 : 2)) {
    const isDigits = typeof unscaled === 'bigint' || Number.isSafeInteger(unscaled);
    if (isDigits) return new BigDecimal(BigInt(unscaled as bigint), places);
  }
  if (javalib === 'Numeric' && typeof scaled === 'bigint' && isInt(places)) {
    return new Numeric(new BigDecimal(scaled, places));
  }
  if (typeof value === 'bigint') {
    return javalib === 'BigInteger' ? new BigInteger(value) : javalib === 'Long' ? Long.valueOf(value) : undefined;
  }
  if (typeof value !== 'number' || typeof javalib !== 'string') return undefined;
  const boxes: Record<string, { valueOf(value: number): object }> = { Byte, Short, Integer, Float, Double };
  return Object.hasOwn(boxes, javalib) ? boxes[javalib].valueOf(value) : undefined;
}

/** Replaces each member of a container by what `restore` gives for it, in the same order. */
function restoreMembers(container: object, restore: (member: unknown) => unknown): void {
  const kind = kindOf(container);
  if (kind === 'Map' || kind === 'Set') {
    const collection = container as Map<unknown, unknown> & Set<unknown>;
    const entries = [...collection.entries()].map((entry) => entry.map(restore));
    collection.clear();
    for (const [key, value] of entries) {
      if (kind === 'Map') collection.set(key, value);
      else collection.add(key);
    }
  } else if (kind === 'Array' || kind === 'Error' || isPlain(container)) {
    const fields = container as Fields;
    for (const key of kind === 'Error' ? ['cause'] : Object.keys(fields)) {
      const member = fields[key];
      const restored = restore(member);
      if (!Object.is(restored, member)) fields[key] = restored;
    }
  }
}

/**
 * Restores javalib's numbers in what `structuredClone`, `postMessage` or IndexedDB gave: at any depth of plain objects,
 * arrays, maps, sets and errors' causes. Those are changed in place. Use the result, since the value may itself be a number.
 */
export function revive<T>(value: T): T {
  // Iterating a Map reaches what is added meanwhile, so this is the work list too, and depth costs no stack.
  const seen = new Map<object, object>();
  const restore = (member: unknown): unknown => {
    if (typeof member !== 'object' || member === null) return member;
    if (!seen.has(member)) seen.set(member, (isPlain(member) && numberFrom(member as Fields)) || member);
    return seen.get(member);
  };
  const result = restore(value) as T;
  for (const [clone, restored] of seen) if (clone === restored) restoreMembers(clone, restore);
  return result;
}
