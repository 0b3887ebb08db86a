import { BufferedWriter } from '../io/BufferedWriter';
import { Closeable } from '../io/Closeable';
import { Flushable } from '../io/Flushable';
import { IOException } from '../io/IOException';
import type { OutputStream } from '../io/OutputStream';
import { OutputStreamWriter } from '../io/OutputStreamWriter';
import type { Appendable } from '../lang/Appendable';
import { StringBuilder } from '../lang/StringBuilder';
import { badArgument, checkCount } from '../lang/support/arguments/arguments';
import { declareClass, isInstanceOf } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { JavaObject } from '../lang/support/classes/JavaObject';
import type { Charset } from '../nio/charset/Charset';
import { FormatterClosedException } from './FormatterClosedException';
import { Locale } from './Locale';
import { formatText, readFormatCall } from './support/format/format';
import { isLocale, localeArg } from './support/locale/LocaleCore';

const METHOD = 'new Formatter';

function destinationOf(out: unknown, charset: unknown[]): Appendable {
  if (out == null && !charset.length) return new StringBuilder();
  if (typeof (out as Partial<Appendable> | null)?.append === 'function' && !charset.length) return out as Appendable;
  if (!isInstanceOf(out, 'java.io.OutputStream')) throw badArgument(out, METHOD, 'an Appendable or an OutputStream');
  return new BufferedWriter(new OutputStreamWriter(out as OutputStream, ...(charset as [Charset?])));
}

/**
 * Writes as `String.format` does, to any Appendable.
 *
 * @example
 * new Formatter().format('%05d', 42).format('|%s', true).toString(); // '00042|true'
 */
export class Formatter extends JavaObject {
  static {
    declareClass(this, 'java.util.Formatter');
    implement(this, Closeable, Flushable);
  }

  #out: Appendable | null;
  readonly #locale: Locale | null;
  #lastException: IOException | null = null;

  /** Without a destination, it writes to a new StringBuilder. */
  constructor(locale?: Locale | null);
  constructor(out: Appendable | null, locale?: Locale | null);
  constructor(out: OutputStream, charset?: Charset | string, locale?: Locale | null);
  constructor(...args: unknown[]) {
    checkCount(args.length, 0, 3, METHOD);
    super();
    const last = args.at(-1);
    const hasLocale =
      args.length === 3 ||
      isLocale(last) ||
      (args.length === 2 && last == null && !isInstanceOf(args[0], 'java.io.OutputStream'));
    const [out, ...charset] = hasLocale ? args.slice(0, -1) : args;
    this.#locale = !hasLocale
      ? Locale.getDefault(Locale.Category.FORMAT)
      : last == null
        ? null
        : localeArg(last, METHOD);
    this.#out = destinationOf(out, charset);
  }

  /** The destination's IOException is kept, and not thrown. */
  #attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      this.#lastException = error;
    }
  }

  locale(): Locale | null {
    this.out();
    return this.#locale;
  }

  out(): Appendable {
    if (!this.#out) throw new FormatterClosedException();
    return this.#out;
  }

  format(format: string, ...args: unknown[]): this;
  format(locale: Locale | null, format: string, ...args: unknown[]): this;
  format(...call: unknown[]): this {
    const out = this.out();
    const [format, args, locale = this.#locale] = readFormatCall(call, 'Formatter.format');
    const append = (text: string): void => this.#attempt(() => text && out.append(text));
    append(formatText(format, args, locale, append));
    return this;
  }

  flush(): void {
    const out = this.out();
    if (out instanceof Flushable) this.#attempt(() => out.flush());
  }

  close(): void {
    const out = this.#out;
    this.#out = null;
    if (out instanceof Closeable) this.#attempt(() => out.close());
  }

  ioException(): IOException | null {
    return this.#lastException;
  }

  override toString(): string {
    return this.out().toString();
  }
}

export interface Formatter extends Closeable, Flushable {}
