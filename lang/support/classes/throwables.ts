// Throwable's own methods throw three of its subclasses, so that branch of the hierarchy shares this file: apart, the
// files would form a cycle. Each class's private marker keeps TypeScript from taking one exception for another.
import { printError } from '../../../internal/host';
import {
  causeAlreadySet,
  nullSuppressed,
  selfCausation,
  selfSuppression,
  wrongType,
} from '../../../internal/messages/arguments';
import type { Class } from '../../Class';
import type { StackTraceElement } from '../../StackTraceElement';
import {
  classNameOf,
  classNamesOf,
  declareClass,
  defineHidden,
  nameOfClass,
  SERIALIZABLE,
  simpleNameOf,
} from './classInfo';
import { ClassName } from './ClassName';
import { identityHash } from './identityHash';

/** `instanceof Error` would miss an error from another realm, such as a frame or jest's sandbox. */
const isError = (value: unknown): value is Error =>
  value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';

/** Whether a value is an exception of the named class, whichever library made it. */
export function isExceptionOf(value: unknown, javaName: string): boolean {
  if (!isError(value)) return false;
  const names = (value as { __classes?: string[] }).__classes ?? classNamesOf(value);
  // j4ts has no Throwable: its exceptions extend Error directly.
  return names.includes(javaName) || (javaName === 'java.lang.Throwable' && names.length > 1);
}

function errorArg(value: unknown, method: string): Error | null {
  if (value != null && !isError(value)) throw new TypeError(wrongType(method, 'a Throwable', value));
  return value ?? null;
}

export interface LinePrinter {
  println(line: string): void;
}

/** Filled by `enableTraces`. Until then there are no frames to give, which Java allows, and a trace is printed plainly. */
export const traces: {
  read?(error: Error): StackTraceElement[];
  write?(error: Error, frames: readonly StackTraceElement[]): void;
  print?(error: Error, out?: LinePrinter): void;
} = {};

/**
 * The root of Java's exceptions: an `Error` with Java's methods.
 *
 * `instanceof` goes by Java's class name, so it also knows the exceptions of another copy of javalib, of j4ts and of
 * JSweet's output.
 */
export class Throwable extends Error {
  static {
    declareClass(this, 'java.lang.Throwable', SERIALIZABLE);
    Object.defineProperties(this.prototype, {
      name: {
        configurable: true,
        get(this: Throwable): string {
          return simpleNameOf(classNameOf(this));
        },
        set(this: Throwable, value: string): void {
          defineHidden(this, 'name', value);
        },
      },
      __classes: {
        configurable: true,
        get(this: Throwable): string[] {
          return classNamesOf(this);
        },
      },
    });
    defineHidden(this, Symbol.hasInstance, function (this: typeof Throwable, value: unknown): boolean {
      if (Object.prototype.isPrototypeOf.call(this.prototype, value as object)) return true;
      return Object.hasOwn(this, '__class') && isExceptionOf(value, nameOfClass(this));
    });
  }

  /** Null if suppression is turned off. */
  declare private suppressedErrors?: Error[] | null;
  /** @internal */
  declare $hasTrace?: false;

  constructor(message?: string | null, cause?: Error | null);
  constructor(cause: Error | null);
  constructor(message: string | null, cause: Error | null, enableSuppression: boolean, writableStackTrace: boolean);
  constructor(...args: unknown[]) {
    if (args.length === 1 && isError(args[0])) args.unshift(args[0].toString());
    const [message, cause] = args;
    const method = `new ${new.target.name}`;
    if (message != null && typeof message !== 'string') throw new TypeError(wrongType(method, 'a String', message));
    // As in Java, passing a cause, even a null one, rules out a later initCause.
    super(message ?? undefined, args.length > 1 ? { cause: errorArg(cause, method) } : undefined);
    if (args[2] === false) this.suppressedErrors = null;
    if (args[3] === false) this.$hasTrace = false;
    else if (this.fillInStackTrace !== Throwable.prototype.fillInStackTrace) {
      // Java's constructor leaves the trace to this method, which a subclass overrides to do without one.
      this.stack = '';
      this.fillInStackTrace();
    }
  }

  getMessage(): string | null {
    return Object.hasOwn(this, 'message') ? this.message : null;
  }

  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  getCause(): Throwable | null {
    return (this.cause as Throwable | undefined) ?? null;
  }

  initCause(cause: Error | null): this {
    const value = errorArg(cause, 'Throwable.initCause');
    if ('cause' in (this as object)) throw new IllegalStateException(causeAlreadySet(value), this);
    if (value === this) throw new IllegalArgumentException(selfCausation, this);
    defineHidden(this, 'cause', value);
    return this;
  }

  addSuppressed(exception: Error): void {
    const value = errorArg(exception, 'Throwable.addSuppressed');
    if (value === this) throw new IllegalArgumentException(selfSuppression, this);
    if (!value) throw new NullPointerException(nullSuppressed);
    if (this.suppressedErrors !== null) (this.suppressedErrors ??= []).push(value);
  }

  getSuppressed(): Throwable[] {
    return [...(this.suppressedErrors ?? [])] as Throwable[];
  }

  fillInStackTrace(): this {
    (Error as { captureStackTrace?(target: object): void }).captureStackTrace?.(this);
    return this;
  }

  getStackTrace(): StackTraceElement[] {
    return traces.read?.(this) ?? [];
  }

  setStackTrace(frames: readonly StackTraceElement[]): void {
    traces.write?.(this, frames);
  }

  /** Prints this exception, those it suppressed and its causes, each with its stack, to `out` or else to `System.err`. */
  printStackTrace(out?: LinePrinter): void {
    if (traces.print) return traces.print(this, out);
    const chain = new Set<Error>([this]);
    for (const { cause } of chain) if (isError(cause)) chain.add(cause);
    // In every engine, a frame ends in its place in the source.
    const text = [...chain]
      .map((error) => [error, ...(error.stack?.match(/.*:\d+\)?$/gm) ?? [])].join('\n'))
      .join('\nCaused by: ');
    if (out) out.println(text);
    else printError(text);
  }

  getClass(): Class {
    return ClassName.ofInstance(this);
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  hashCode(): number {
    return identityHash(this);
  }

  override toString(): string {
    const message = this.getLocalizedMessage();
    return classNameOf(this) + (message === null ? '' : `: ${message}`);
  }
}

/** A condition that a program may want to catch. */
export class Exception extends Throwable {
  declare private readonly isException: never;

  static {
    declareClass(this, 'java.lang.Exception');
  }
}

/** The parent of every unchecked exception. */
export class RuntimeException extends Exception {
  declare private readonly isRuntimeException: never;

  static {
    declareClass(this, 'java.lang.RuntimeException');
  }
}

/** An argument of the right type has a value that the method refuses. */
export class IllegalArgumentException extends RuntimeException {
  declare private readonly isIllegalArgumentException: never;

  static {
    declareClass(this, 'java.lang.IllegalArgumentException');
  }
}

/** The object is in no state for this call. */
export class IllegalStateException extends RuntimeException {
  declare private readonly isIllegalStateException: never;

  static {
    declareClass(this, 'java.lang.IllegalStateException');
  }
}

/** `null` or `undefined` stood where a value is needed. */
export class NullPointerException extends RuntimeException {
  declare private readonly isNullPointerException: never;

  static {
    declareClass(this, 'java.lang.NullPointerException');
  }
}
