import { UTF_8 } from '../internal/charsets/codecs';
import type { CharArrayLike } from '../internal/types';
import { StackTraceElement } from '../lang/StackTraceElement';
import { booleanArg } from '../lang/support/arguments/arguments';
import { charArrayInPlace } from '../lang/support/arguments/textArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { enableTraces } from '../lang/support/system/traces';
import { textOfDouble, textOfFloat, textOfValue } from '../lang/support/text/valueText';
import type { Charset } from '../nio/charset/Charset';
import { charsetArg, STREAM_CODEC } from '../nio/support/charsets/codecArguments';
import type { Locale } from '../util/Locale';
import { BufferedWriter } from './BufferedWriter';
import type { OutputStream } from './OutputStream';
import { OutputStreamWriter } from './OutputStreamWriter';
import type { PrintStream } from './PrintStream';
import { ONE, SLICE, streamArg, TEXT, whileOpen } from './support/streams/overloads';
import { printFormatted, succeeds } from './support/streams/printing';
import { Writer } from './Writer';

/** Prints values as text. It throws no IOException: `checkError` tells of one. */
export class PrintWriter extends Writer {
  static {
    declareClass(this, 'java.io.PrintWriter');
    enableTraces(StackTraceElement);
  }

  protected out: Writer;
  readonly #autoFlush: boolean;
  /** A PrintStream keeps its failures to itself, so it has to be asked. */
  readonly #stream: { checkError?(): boolean };
  #failed = false;

  /** With `autoFlush`, `println`, `printf` and `format` flush. */
  constructor(out: Writer | OutputStream, autoFlush?: boolean);
  constructor(out: OutputStream, autoFlush: boolean, charset: Charset);
  constructor(out: Writer | OutputStream, autoFlush?: boolean, charset?: Charset) {
    const method = 'new PrintWriter';
    super(streamArg(out, 'write', method, 'a Writer or an OutputStream'));
    this.#autoFlush = arguments.length > 1 && booleanArg(autoFlush, method);
    this.#stream = out as object;
    // A stream that has a charset, as a PrintStream does, lends it.
    const named =
      arguments.length > 2 ? charsetArg(charset, method) : ((out as PrintStream)[STREAM_CODEC]?.() ?? UTF_8);
    this.out = out instanceof Writer ? out : new BufferedWriter(new OutputStreamWriter(out, named.name));
  }

  /** A safe integer is a `long`, any other number a `double`, and an array a `char[]`. */
  print(value: unknown): void {
    this.write(textOfValue(value, 'PrintWriter.print'));
  }

  print$float(value: number): void {
    this.write(textOfFloat(value, 'PrintWriter.print$float'));
  }

  print$double(value: number): void {
    this.write(textOfDouble(value, 'PrintWriter.print$double'));
  }

  print$char_A(chars: CharArrayLike): void {
    this.write(charArrayInPlace(chars, 'PrintWriter.print$char_A'));
  }

  println(value?: unknown): void {
    if (!arguments.length) return this.#attempt((out) => out.write('\n'), this.#autoFlush);
    this.print(value);
    this.println();
  }

  println$float(value: number): void {
    this.print$float(value);
    this.println();
  }

  println$double(value: number): void {
    this.print$double(value);
    this.println();
  }

  println$char_A(chars: CharArrayLike): void {
    this.print$char_A(chars);
    this.println();
  }

  printf(format: string, ...args: unknown[]): this;
  printf(locale: Locale | null, format: string, ...args: unknown[]): this;
  printf(...args: unknown[]): this {
    return this.format(...(args as [string]));
  }

  format(format: string, ...args: unknown[]): this;
  format(locale: Locale | null, format: string, ...args: unknown[]): this;
  format(...args: unknown[]): this {
    this.#attempt(() => printFormatted(args, 'PrintWriter.format', (text) => this.append(text)), this.#autoFlush);
    return this;
  }

  flush(): void {
    this.#attempt((out) => out.flush());
  }

  close(): void {
    if (!this.out) return;
    this.#attempt((out) => {
      out.close();
      this.out = null!;
    });
  }

  /** Flushes, and tells whether writing has ever failed. */
  checkError(): boolean {
    if (this.out) this.flush();
    if (this.out instanceof PrintWriter) return this.out.checkError();
    return (!(this.#stream instanceof Writer) && this.#stream.checkError?.()) || this.#failed;
  }

  protected setError(): void {
    this.#failed = true;
  }

  protected clearError(): void {
    this.#failed = false;
  }

  /** @internal */
  override [ONE](unit: number): void {
    this.#attempt((out) => out.write(unit));
  }

  /** @internal */
  override [SLICE](chars: CharArrayLike, offset: number, length: number): void {
    this.#attempt((out) => out.write(chars, offset, length));
  }

  /** @internal */
  override [TEXT](text: string, offset: number, length: number): void {
    this.#attempt((out) => out.write(text, offset, length));
  }

  #attempt(action: (out: Writer) => void, flushes = false): void {
    const succeeded = succeeds(() => {
      action(whileOpen(this.out));
      if (flushes) this.out.flush();
    });
    this.#failed ||= !succeeded;
  }
}
