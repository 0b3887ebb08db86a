import { Exception } from '../lang/Exception';
import { Iterable } from '../lang/Iterable';
import { badArgument, intArg, nullableStringArg, unbox } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import type { Throwable } from '../lang/Throwable';
import type { Iterator } from '../util/Iterator';
import { ChainIterator } from './support/ChainIterator';

export interface SQLException extends Iterable<Throwable> {}

/** A database failed. Its iterator gives this exception and its causes, then each next exception and its causes. */
export class SQLException extends Exception {
  static {
    declareClass(this, 'java.sql.SQLException');
    implement(this, Iterable);
  }

  readonly #state: string | null;
  readonly #code: number;
  #next: SQLException | null = null;

  constructor(cause: Error | null);
  constructor(reason?: string | null, cause?: Error | null);
  constructor(reason: string | null, state: string | null, cause?: Error | null);
  constructor(reason: string | null, state: string | null, vendorCode: number, cause?: Error | null);
  constructor(...args: unknown[]) {
    const method = 'new SQLException';
    const [state = null] = typeof args[1] === 'string' || args.length > 2 ? args.splice(1, 1) : [];
    const [code = 0] = typeof unbox(args[1]) === 'number' ? args.splice(1, 1) : [];
    super(...(args as [string]));
    this.#state = nullableStringArg(state, method);
    this.#code = intArg(code, method);
  }

  getSQLState(): string | null {
    return this.#state;
  }

  getErrorCode(): number {
    return this.#code;
  }

  getNextException(): SQLException | null {
    return this.#next;
  }

  /** Adds an exception at the end of the chain. */
  setNextException(exception: SQLException | null): void {
    if (exception != null && !(exception instanceof SQLException)) {
      throw badArgument(exception, 'SQLException.setNextException', 'an SQLException');
    }
    // A set is used, and not a loop to the end, since a chain that has been made circular has no end.
    const chain = new Set<SQLException>([this]);
    for (const each of chain) {
      if (each.#next) chain.add(each.#next);
      else each.#next = exception ?? null;
    }
  }

  iterator(): Iterator<Throwable> {
    return new ChainIterator(this);
  }
}
