// java.util.Stack.
import { java } from 'javalib';
import { exception } from './exceptions.js';
function nonEmpty(stack) {
    if (stack.length === 0)
        throw new (exception('java.util.EmptyStackException', java.lang.RuntimeException))();
    return stack;
}
export const push = (stack, item) => (stack[stack.length] = item);
export const pop = (stack) => nonEmpty(stack).pop();
export const peek = (stack) => nonEmpty(stack).at(-1);
export const empty = (stack) => stack.length === 0;
