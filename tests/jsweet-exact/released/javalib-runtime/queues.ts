// The two ends of a queue or a list. A Deque's top is its first element; stacks.ts has Stack, whose top is its last.
import { java } from 'javalib';
import type { Value } from './types.js';

function nonEmpty(queue: Value[]): Value[] {
  if (queue.length === 0) throw new java.util.NoSuchElementException();
  return queue;
}

export const addFirst = (queue: Value[], item: Value): void => void queue.unshift(item);
export const addLast = (queue: Value[], item: Value): void => void queue.push(item);
export const offerFirst = (queue: Value[], item: Value): boolean => queue.unshift(item) > 0;
export const offerLast = (queue: Value[], item: Value): boolean => queue.push(item) > 0;
export const peekFirst = (queue: Value[]): Value => queue[0] ?? null;
export const peekLast = (queue: Value[]): Value => queue.at(-1) ?? null;
export const pollFirst = (queue: Value[]): Value => queue.shift() ?? null;
export const pollLast = (queue: Value[]): Value => queue.pop() ?? null;
export const getFirst = (queue: Value[]): Value => peekFirst(nonEmpty(queue));
export const getLast = (queue: Value[]): Value => peekLast(nonEmpty(queue));
export const removeFirst = (queue: Value[]): Value => pollFirst(nonEmpty(queue));
export const removeLast = (queue: Value[]): Value => pollLast(nonEmpty(queue));

export const offer = offerLast;
export const peek = peekFirst;
export const poll = pollFirst;
export const push = addFirst;
export const pop = removeFirst;
export const remove$ = removeFirst;
