// The text, the hash and the equality of arrays. With `isDeep`, an array within one counts by its contents too.
import { isArray } from '../../../lang/support/arguments/arrayArguments';
import { primitiveOf } from '../../../lang/support/classes/arrays';
import { equalsOf } from '../../../lang/support/classes/values';
import { arrayArg, kindOf } from './elements';

export function arrayHash(value: unknown, isDeep: boolean, method: string): number {
  if (value == null) return 0;
  const array = arrayArg(value, method);
  const { hash: hashOfElement } = kindOf(array);
  let hash = 1;
  for (let index = 0, { length } = array; index < length; index++) {
    const element = array[index];
    hash =
      (Math.imul(hash, 31) + (isDeep && isArray(element) ? arrayHash(element, true, method) : hashOfElement(element))) |
      0;
  }
  return hash;
}

/** `enclosing` holds the arrays that are being printed, if those within this one are to be. */
export function arrayText(value: unknown, enclosing: unknown[] | null, method: string): string {
  if (value == null) return 'null';
  if (enclosing?.includes(value)) return '[...]';
  const array = arrayArg(value, method);
  const { text } = kindOf(array);
  const show = (element: unknown): string =>
    enclosing && isArray(element) ? arrayText(element, [...enclosing, value], method) : text(element);
  return `[${Array.from(array, show).join(', ')}]`;
}

export function deepEqual(a: unknown, b: unknown): boolean {
  if (a === b || !isArray(a) || !isArray(b)) return equalsOf(a, b);
  if (primitiveOf(a) !== primitiveOf(b) || a.length !== b.length) return false;
  const [ours, theirs] = [arrayArg(a, 'Arrays.deepEquals'), arrayArg(b, 'Arrays.deepEquals')];
  for (let index = 0; index < ours.length; index++) if (!deepEqual(ours[index], theirs[index])) return false;
  return true;
}
