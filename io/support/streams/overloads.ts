// `read` and `write` each stand for several Java methods. The base classes choose among them and check the types, and
// the library's subclasses override the parts under these keys. Symbols cannot clash with the names in a user's subclass.
import { notImplemented, streamClosed } from '../../../internal/messages/io';
import { AbstractMethodError } from '../../../lang/AbstractMethodError';
import { badArgument } from '../../../lang/support/arguments/arguments';
import { Throwable } from '../../../lang/Throwable';
import { IOException } from '../../IOException';

/** `read()` and `write(int)`. */
export const ONE: unique symbol = Symbol();
/** `read(array, offset, length)` and `write(array, offset, length)`. The bounds are not yet checked. */
export const SLICE: unique symbol = Symbol();
/** `write(String, int, int)`. */
export const TEXT: unique symbol = Symbol();
/** `write(String)`. */
export const WHOLE_TEXT: unique symbol = Symbol();

/** What an overload that Java leaves abstract does until a subclass supplies it. */
export const abstractOverload = (method: string): Error => new AbstractMethodError(notImplemented(method));

/** Checks by its methods that an argument is a stream, reader or writer, so that another copy's serve too. */
export function streamArg<T>(value: T, member: keyof T, method: string, expected: string): T {
  if (typeof value?.[member] !== 'function') throw badArgument(value, method, expected);
  return value;
}

/** Gives back what a stream works on, which it drops when it is closed. */
export function whileOpen<T>(held: T | null): T {
  if (held === null) throw new IOException(streamClosed);
  return held;
}

/** Closes as try-with-resources does, except that a failure to close is the one that is thrown. */
export function finishAndClose(finish: () => void, resource: { close(): void }): void {
  try {
    finish();
  } catch (failure) {
    try {
      resource.close();
    } catch (closing) {
      if (closing !== failure && closing instanceof Throwable) closing.addSuppressed(failure as Error);
      throw closing;
    }
    throw failure;
  }
  resource.close();
}
