import { UTF_8, type Codec } from '../internal/charsets/codecs';
import { TextToBytes } from '../internal/charsets/encoding';
import type { ByteArrayLike, CharArrayLike, CharSequence } from '../internal/types';
import { Appendable } from '../lang/Appendable';
import { StackTraceElement } from '../lang/StackTraceElement';
import { booleanArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { printfParts } from '../lang/support/deferred/printf';
import { enableTraces } from '../lang/support/system/traces';
import { textOfDouble, textOfFloat, textOfValue } from '../lang/support/text/valueText';
import type { Charset } from '../nio/charset/Charset';
import { STREAM_CODEC } from '../nio/support/charsets/codecArguments';
import type { Locale } from '../util/Locale';
import { FilterOutputStream } from './FilterOutputStream';
import type { OutputStream } from './OutputStream';
import { bytesInPlace } from './support/streams/bytes';
import { ONE, SLICE, streamArg, whileOpen } from './support/streams/overloads';
import { appendedText, charsText, printFormatted, succeeds } from './support/streams/printing';

/** Prints values as text, in UTF-8 unless it is given a charset. It throws no IOException: `checkError` tells of one. */
export class PrintStream extends FilterOutputStream {
  static {
    declareClass(this, 'java.io.PrintStream');
    enableTraces(StackTraceElement);
    implement(this, Appendable);
  }

  readonly #encoder: TextToBytes;
  readonly #autoFlush: boolean;
  #failed = false;
  #closing = false;

  constructor(out: OutputStream, autoFlush?: boolean, charset?: Charset | string) {
    const method = 'new PrintStream';
    super(streamArg(out, 'write', method, 'an OutputStream'));
    this.#autoFlush = arguments.length > 1 && booleanArg(autoFlush, method);
    this.#encoder = new TextToBytes(arguments.length > 2 ? printfParts().codecArg(charset, method) : UTF_8);
  }

  /** A safe integer is a `long`, any other number a `double`, and an array a `char[]`. */
  print(value: unknown): void {
    this.#writeText(textOfValue(value, 'PrintStream.print'));
  }

  print$float(value: number): void {
    this.#writeText(textOfFloat(value, 'PrintStream.print$float'));
  }

  print$double(value: number): void {
    this.#writeText(textOfDouble(value, 'PrintStream.print$double'));
  }

  print$char_A(chars: CharArrayLike): void {
    this.#writeText(charsText(chars, 'PrintStream.print$char_A'));
  }

  println(value?: unknown): void {
    // As in Java, a subclass sees the value go through `print`.
    if (arguments.length && this.constructor === PrintStream) {
      return this.#writeText(`${textOfValue(value, 'PrintStream.println')}\n`);
    }
    if (arguments.length) this.print(value);
    this.#writeText('\n');
  }

  println$float(value: number): void {
    this.#printLine('print$float', value, textOfFloat);
  }

  println$double(value: number): void {
    this.#printLine('print$double', value, textOfDouble);
  }

  println$char_A(chars: CharArrayLike): void {
    this.#printLine('print$char_A', chars, charsText);
  }

  printf(format: string, ...args: unknown[]): this;
  printf(locale: Locale | null, format: string, ...args: unknown[]): this;
  printf(...args: unknown[]): this {
    return this.format(...(args as [string]));
  }

  format(format: string, ...args: unknown[]): this;
  format(locale: Locale | null, format: string, ...args: unknown[]): this;
  format(...args: unknown[]): this {
    this.#attempt(() => printFormatted(args, 'PrintStream.format', (text) => this.append(text)));
    return this;
  }

  append(text: CharSequence | null): this;
  append(text: CharSequence | null, start: number, end: number): this;
  append(...args: unknown[]): this {
    const text = appendedText(args, 'PrintStream.append');
    if (args.length > 1) return this.append(text);
    this.print(text);
    return this;
  }

  writeBytes(bytes: ByteArrayLike): void {
    this.write(bytes, 0, bytesInPlace(bytes, 'PrintStream.writeBytes').length);
  }

  override flush(): void {
    this.#attempt((out) => out.flush());
  }

  override close(): void {
    if (this.#closing) return;
    this.#closing = true;
    this.#writeText('', true);
    this.flush();
    this.#attempt((out) => out.close());
    this.out = null!;
  }

  /** Flushes, and tells whether writing has ever failed. */
  checkError(): boolean {
    if (this.out) this.flush();
    return this.out instanceof PrintStream ? this.out.checkError() : this.#failed;
  }

  protected setError(): void {
    this.#failed = true;
  }

  protected clearError(): void {
    this.#failed = false;
  }

  /** @internal */
  [STREAM_CODEC](): Codec {
    return this.#encoder.codec;
  }

  /** @internal */
  override [ONE](byte: number): void {
    this.#attempt((out) => {
      out.write(byte);
      if (byte === 10 && this.#autoFlush) out.flush();
    });
  }

  /** @internal */
  override [SLICE](bytes: ByteArrayLike, offset: number, length: number): void {
    this.#attempt((out) => {
      out.write(bytes, offset, length);
      if (this.#autoFlush) out.flush();
    });
  }

  #printLine(print: `print$${'float' | 'double' | 'char_A'}`, value: unknown, textOf: typeof textOfDouble): void {
    if (this.constructor === PrintStream) return this.#writeText(`${textOf(value, 'PrintStream.println')}\n`);
    this[print](value as never);
    this.#writeText('\n');
  }

  #writeText(text: string, isLast = false): void {
    this.#attempt((out) => {
      const bytes = this.#encoder.encode(text, isLast);
      if (bytes.length) this.write(bytes, 0, bytes.length);
      if (this.#autoFlush && text.includes('\n')) out.flush();
    });
  }

  #attempt(action: (out: OutputStream) => void): void {
    if (!succeeds(() => action(whileOpen(this.out)))) this.#failed = true;
  }
}
