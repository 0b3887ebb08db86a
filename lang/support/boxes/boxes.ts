import type { Character } from '../../Character';
import type { Double } from '../../Double';
import type { Long } from '../../Long';
import { UNBOX, unbox } from '../arguments/arguments';
import type { ClassInfo } from '../classes/classInfo';
import { notComparable } from '../classes/comparison';

/** Those that the program has loaded. See lightNumbers.ts. */
export const loadedBoxes: { Character?: typeof Character; Double?: typeof Double; Long?: typeof Long } = {};

/** Marks a class with a `value` field as a box, which then counts as its primitive wherever one is expected. */
export function declareBox(type: { prototype: object }): void {
  Object.defineProperty(type.prototype, UNBOX, {
    value(this: { value: unknown }): unknown {
      return this.value;
    },
  });
}

/**
 * The primitive in an `Object` argument, if Java would see a box of class `javaName` there: the box itself, or a
 * primitive that `isPrimitive` accepts, which Java would have boxed.
 */
export function boxedValue<T>(
  value: unknown,
  javaName: string,
  isPrimitive: (value: unknown) => value is T,
): T | undefined {
  if (isPrimitive(value)) return value;
  // Boxes are final, so the name need not be checked for being inherited, which takes longer than all the rest.
  return (value?.constructor as ClassInfo | undefined)?.__class === javaName ? (unbox(value) as T) : undefined;
}

/** The argument of a box's `compareTo`. */
export function comparedValue<T>(value: unknown, javaName: string, isPrimitive: (value: unknown) => value is T): T {
  const primitive = boxedValue(value, javaName, isPrimitive);
  if (primitive === undefined) throw notComparable(value, javaName);
  return primitive;
}
