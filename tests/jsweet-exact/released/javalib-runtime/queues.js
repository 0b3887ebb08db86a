// The two ends of a queue or a list. A Deque's top is its first element; stacks.ts has Stack, whose top is its last.
import { java } from 'javalib';
function nonEmpty(queue) {
    if (queue.length === 0)
        throw new java.util.NoSuchElementException();
    return queue;
}
export const addFirst = (queue, item) => void queue.unshift(item);
export const addLast = (queue, item) => void queue.push(item);
export const offerFirst = (queue, item) => queue.unshift(item) > 0;
export const offerLast = (queue, item) => queue.push(item) > 0;
export const peekFirst = (queue) => queue[0] ?? null;
export const peekLast = (queue) => queue.at(-1) ?? null;
export const pollFirst = (queue) => queue.shift() ?? null;
export const pollLast = (queue) => queue.pop() ?? null;
export const getFirst = (queue) => peekFirst(nonEmpty(queue));
export const getLast = (queue) => peekLast(nonEmpty(queue));
export const removeFirst = (queue) => pollFirst(nonEmpty(queue));
export const removeLast = (queue) => pollLast(nonEmpty(queue));
export const offer = offerLast;
export const peek = peekFirst;
export const poll = pollFirst;
export const push = addFirst;
export const pop = removeFirst;
export const remove$ = removeFirst;
