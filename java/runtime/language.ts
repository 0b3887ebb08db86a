// Operators and statements that JavaScript has no syntax for.
import { noSuchConstructor as constructorText, noSuchOverload as overloadText } from '../../internal/messages/classes';
import { assertions } from '../../lang/support/classes/registry';
import { NullPointerException } from '../../lang/support/classes/throwables';

export function nonNull<T>(value: T): T {
  if (value == null) throw new NullPointerException();
  return value;
}

/** Gives `x++` its value: the first argument reads the variable, and the second assigns it. */
export const postfix: <T>(old: T, assignment: unknown) => T = (old) => old;

/** `&` and `|` on booleans, which evaluate both sides. */
export const both = (a: boolean, b: boolean): boolean => a && b;
export const either = (a: boolean, b: boolean): boolean => a || b;

export const assertionsEnabled = (): boolean => assertions.areEnabled;

/** Only a caller written by hand can meet these two. */
export const noSuchConstructor = (className: string): Error => new TypeError(constructorText(className));
export const noSuchOverload = (method: string): Error => new TypeError(overloadText(method));
