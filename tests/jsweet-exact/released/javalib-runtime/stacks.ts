// java.util.Stack.
import { java } from 'javalib';
import { exception } from './exceptions.js';
import type { Value } from './types.js';

function nonEmpty(stack: Value[]): Value[] {
  if (stack.length === 0) throw new (exception('java.util.EmptyStackException', java.lang.RuntimeException))();
  return stack;
}

export const push = (stack: Value[], item: Value): Value => (stack[stack.length] = item);
export const pop = (stack: Value[]): Value => nonEmpty(stack).pop();
export const peek = (stack: Value[]): Value => nonEmpty(stack).at(-1);
export const empty = (stack: Value[]): boolean => stack.length === 0;
