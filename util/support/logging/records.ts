import { callbackArg, type Functional } from '../../../lang/support/classes/interfaces';
import type { Throwable } from '../../../lang/Throwable';
import type { Supplier } from '../../function/Supplier';
import type { Level } from '../../logging/Level';
import { LogRecord } from '../../logging/LogRecord';

export type Message = string | Functional<Supplier<string | null>, 'get'> | null;

const messageOf = (message: unknown): string | null =>
  message == null || typeof message === 'string'
    ? (message ?? null)
    : callbackArg<() => string, 'get'>(message as () => string, 'get', 'Logger.log')();

/** Reads `(message)`, `(message, parameter)`, `(message, parameters)`, `(message, thrown)` or `(thrown, supplier)`. */
export function recordOf(level: Level, args: readonly unknown[]): LogRecord {
  const [first, second] = args;
  const isSupplied = args.length > 1 && typeof first !== 'string' && (first != null || typeof second === 'function');
  const record = new LogRecord(level, messageOf(isSupplied ? second : first));
  if (isSupplied) record.setThrown(first as Throwable);
  else if (second instanceof Error) record.setThrown(second as Throwable);
  else if (second != null) record.setParameters(Array.isArray(second) ? second : [second]);
  return record;
}
