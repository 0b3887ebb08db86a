import { negativeBufferSize } from '../internal/messages/io';
import type { CharArrayLike } from '../internal/types';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { StringBuffer } from '../lang/StringBuffer';
import { intArg } from '../lang/support/arguments/arguments';
import { checkSlice } from '../lang/support/arguments/arrayArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { textOfChars } from './support/streams/chars';
import { ONE, SLICE, TEXT, WHOLE_TEXT } from './support/streams/overloads';
import { Writer } from './Writer';

/** Collects characters in a StringBuffer. */
export class StringWriter extends Writer {
  static {
    declareClass(this, 'java.io.StringWriter');
  }

  readonly #buffer: StringBuffer;

  constructor(size = 16) {
    super();
    if (intArg(size, 'new StringWriter') < 0) throw new IllegalArgumentException(negativeBufferSize);
    this.lock = this.#buffer = new StringBuffer(size);
  }

  getBuffer(): StringBuffer {
    return this.#buffer;
  }

  override toString(): string {
    return this.#buffer.toString();
  }

  flush(): void {}

  close(): void {}

  /** @internal */
  override [ONE](unit: number): void {
    this.#buffer.append(String.fromCharCode(unit));
  }

  /** @internal */
  override [SLICE](chars: CharArrayLike, offset: number, length: number): void {
    checkSlice(offset, length, chars.length);
    this.#buffer.append(textOfChars(chars, offset, length));
  }

  /** @internal */
  override [TEXT](text: string, offset: number, length: number): void {
    this.#buffer.append(text, offset, (offset + length) | 0);
  }

  /** @internal */
  override [WHOLE_TEXT](text: string | null): void {
    this.#buffer.append(text);
  }
}
