import { heapSpace } from '../../../internal/messages/classes';
import { OutOfMemoryError } from '../../OutOfMemoryError';
import { StackOverflowError } from '../../StackOverflowError';
import { NullPointerException, Throwable } from './throwables';

// How V8, SpiderMonkey and JavaScriptCore word the same failures. In typed Java, only null is not iterable.
const USED_NULL = /propert(y|ies) .*of (null|undefined)| is null$|^null is not an object|is not iterable/;
const OVERFLOWED_STACK = /^Maximum call stack|^too much recursion/;
const TOO_LARGE = /^Invalid (string|array|typed array) length|allocation (failed|size overflow)|^Out of memory/;

/** The exception that the JVM would have thrown in place of an engine's error. Anything else is unchanged. */
export function caught(thrown: unknown): unknown {
  if (thrown === null) return new NullPointerException();
  const error = thrown as Error;
  if (typeof error?.message !== 'string' || thrown instanceof Throwable) return thrown;
  if (OVERFLOWED_STACK.test(error.message)) return new StackOverflowError();
  if (TOO_LARGE.test(error.message)) return new OutOfMemoryError(heapSpace);
  if (error.name !== 'TypeError' || !USED_NULL.test(error.message)) return thrown;
  return Object.defineProperty(new NullPointerException(), 'stack', { value: error.stack });
}
