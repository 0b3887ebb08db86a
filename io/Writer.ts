import { streamClosed } from '../internal/messages/io';
import type { CharArrayLike, CharSequence } from '../internal/types';
import { Appendable } from '../lang/Appendable';
import { StringIndexOutOfBoundsException } from '../lang/StringIndexOutOfBoundsException';
import { badArgument, badCount, intArg, stringArg } from '../lang/support/arguments/arguments';
import { checkSlice } from '../lang/support/arguments/arrayArguments';
import { charArrayInPlace, checkRange, isCharArray } from '../lang/support/arguments/textArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { Closeable } from './Closeable';
import { Flushable } from './Flushable';
import { IOException } from './IOException';
import { copyText } from './support/streams/chars';
import { abstractOverload, ONE, SLICE, TEXT, WHOLE_TEXT } from './support/streams/overloads';
import { appendedText } from './support/streams/printing';

/**
 * A destination for characters. A subclass supplies `flush`, `close` and `write(chars, offset, length)`, and leaves the
 * other overloads to `super`.
 */
export abstract class Writer extends JavaObject {
  static {
    declareClass(this, 'java.io.Writer');
    implement(this, Appendable, Closeable, Flushable);
  }

  protected lock: unknown;

  protected constructor(lock?: unknown) {
    super();
    if (arguments.length && lock == null) throw badArgument(lock, 'new Writer', 'an Object');
    this.lock = lock ?? this;
  }

  /** Discards what it is given, until it is closed. */
  static nullWriter(): Writer {
    return new NullWriter();
  }

  /** A number is a UTF-16 unit. */
  write(data: number | string | CharArrayLike): void;
  write(data: string | CharArrayLike, offset: number, length: number): void;
  write(data: number | string | CharArrayLike, offset?: number, length?: number): void {
    const method = 'Writer.write';
    if (arguments.length === 3) {
      if (typeof data === 'string') this[TEXT](data, intArg(offset, method), intArg(length, method));
      else this[SLICE](charArrayInPlace(data, method), intArg(offset, method), intArg(length, method));
    } else if (arguments.length !== 1) throw badCount(arguments.length, method, '1 or 3');
    else if (typeof data === 'string' || data == null) this[WHOLE_TEXT](data);
    else if (isCharArray(data)) this.write(data, 0, data.length);
    else this[ONE](intArg(data, method));
  }

  append(text: CharSequence | null): this;
  append(text: CharSequence | null, start: number, end: number): this;
  append(...args: unknown[]): this {
    const text = appendedText(args, 'Writer.append');
    if (args.length > 1) return this.append(text);
    this.write(text);
    return this;
  }

  abstract flush(): void;

  abstract close(): void;

  /** @internal */
  [ONE](unit: number): void {
    this.write(Uint16Array.of(unit), 0, 1);
  }

  /** @internal */
  [SLICE](chars: CharArrayLike, offset: number, length: number): void;
  [SLICE](): void {
    throw abstractOverload('Writer.write(char[], int, int)');
  }

  /** @internal */
  [TEXT](text: string, offset: number, length: number): void {
    checkRange(offset, (offset + length) | 0, text.length, StringIndexOutOfBoundsException);
    const chars = new Uint16Array(length);
    copyText(text, offset, chars, 0, length);
    this.write(chars, 0, length);
  }

  /** @internal */
  [WHOLE_TEXT](text: string | null): void {
    this.write(text!, 0, stringArg(text, 'Writer.write').length);
  }
}

class NullWriter extends Writer {
  #closed = false;

  constructor() {
    super();
  }

  flush(): void {
    if (this.#closed) throw new IOException(streamClosed);
  }

  close(): void {
    this.#closed = true;
  }

  override [SLICE](chars: CharArrayLike | string, offset: number, length: number): void {
    checkSlice(offset, length, chars.length);
    this.flush();
  }

  override [TEXT](text: string, offset: number, length: number): void {
    this[SLICE](text, offset, length);
  }
}
