import { cannotCast } from '../../../internal/messages/arguments';
import { ClassCastException } from '../../ClassCastException';
import { badArgument } from '../arguments/arguments';
import { classNameOf, simpleNameOf } from './classInfo';

/** What `compareTo` throws for a value that is not of the receiver's class, as Java's `compareTo(Object)` does. */
export function notComparable(value: unknown, javaName: string): Error {
  if (value == null) return badArgument(value, `${simpleNameOf(javaName)}.compareTo`, javaName);
  return new ClassCastException(cannotCast(classNameOf(value), javaName));
}

export const compareValues = <T extends number | bigint>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);
