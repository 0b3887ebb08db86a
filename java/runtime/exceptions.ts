import { MatchException } from '../../lang/MatchException';
import { caught as javaException } from '../../lang/support/classes/engineErrors';
import { Throwable } from '../../lang/Throwable';
import type { Value } from './value';

/** What a `catch` clause sees: an engine's error becomes the exception that the JVM would have thrown. */
export const caught: (thrown: unknown) => Value = javaException;

/** Ends a try-with-resources. `failure` is what its body threw, if anything. */
export function closeResource(resource: Value, failure: unknown): void {
  try {
    resource?.close();
  } catch (thrown) {
    if (!(failure instanceof Throwable)) throw failure ?? thrown;
    failure.addSuppressed(caught(thrown));
  }
}

export const noMatch = (): Error => new MatchException(null, null);

/** Calls a record's accessor for a pattern. */
export function component(accessor: () => unknown): Value {
  try {
    return accessor();
  } catch (thrown) {
    const cause = caught(thrown);
    throw cause instanceof Throwable ? new MatchException(cause.toString(), cause) : cause;
  }
}
