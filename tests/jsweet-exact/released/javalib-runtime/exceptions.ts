import { java } from 'javalib';
import type { Value } from './types.js';

const definedHere = new Map<string, Value>();

/** A JDK exception class that javalib lacks, such as IOException. */
export function exception(name: string, parent: Value): Value {
  if (!definedHere.has(name)) definedHere.set(name, Object.assign(class extends parent {}, { __class: name }));
  return definedHere.get(name);
}

// How V8, SpiderMonkey and JavaScriptCore word the same two failures.
const USED_NULL = /properties of null| is null$|^null is not an object/;
const OVERFLOWED_STACK = /^Maximum call stack|^too much recursion/;

/** The exception that the JVM would have thrown in place of an engine's error. Anything else is unchanged. */
export function caught(thrown: Value): Value {
  if (thrown === null) return new java.lang.NullPointerException();
  if (!(thrown instanceof Error) || thrown instanceof java.lang.Throwable) return thrown;
  if (USED_NULL.test(thrown.message))
    return Object.assign(new java.lang.NullPointerException(), { stack: thrown.stack });
  if (!OVERFLOWED_STACK.test(thrown.message)) return thrown;
  return new (exception('java.lang.StackOverflowError', java.lang.VirtualMachineError))();
}

/** Ends a try-with-resources. `failure` is what its body threw, if anything. */
export function close(resource: Value, failure: Value): void {
  try {
    if (typeof resource === 'function') resource();
    else resource?.close();
  } catch (thrown) {
    if (!(failure instanceof java.lang.Throwable)) throw failure ?? thrown;
    failure.addSuppressed(caught(thrown));
  }
}
