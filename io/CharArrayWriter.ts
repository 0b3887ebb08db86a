import type { CharArrayLike } from '../internal/types';
import { StringIndexOutOfBoundsException } from '../lang/StringIndexOutOfBoundsException';
import { checkSlice } from '../lang/support/arguments/arrayArguments';
import { checkRange } from '../lang/support/arguments/textArguments';
import { newArray } from '../lang/support/classes/arrays';
import { declareClass } from '../lang/support/classes/classInfo';
import { withRoom } from './support/streams/bytes';
import { checkDecodedLength, copyChars, copyText, textOfChars } from './support/streams/chars';
import { ONE, SLICE, streamArg, TEXT } from './support/streams/overloads';
import { initialSizeArg } from './support/streams/sizes';
import { Writer } from './Writer';

/** Collects characters in an array that grows. */
export class CharArrayWriter extends Writer {
  static {
    declareClass(this, 'java.io.CharArrayWriter');
  }

  protected buf: Uint16Array;
  protected count = 0;

  constructor(size = 32) {
    super();
    this.buf = newArray('char', initialSizeArg(size, 'new CharArrayWriter'));
  }

  writeTo(out: Writer): void {
    streamArg(out, 'write', 'CharArrayWriter.writeTo', 'a Writer').write(this.buf, 0, this.count);
  }

  reset(): void {
    this.count = 0;
  }

  toCharArray(): Uint16Array {
    return this.buf.slice(0, this.count);
  }

  size(): number {
    return this.count;
  }

  override toString(): string {
    checkDecodedLength(this.count);
    return textOfChars(this.buf, 0, this.count);
  }

  flush(): void {}

  close(): void {}

  /** @internal */
  override [ONE](unit: number): void {
    const at = this.#extend(1);
    this.buf[at] = unit;
  }

  /** @internal */
  override [SLICE](chars: CharArrayLike, offset: number, length: number): void {
    checkSlice(offset, length, chars.length);
    const at = this.#extend(length);
    copyChars(chars, offset, this.buf, at, length);
  }

  /** @internal */
  override [TEXT](text: string, offset: number, length: number): void {
    checkRange(offset, (offset + length) | 0, text.length, StringIndexOutOfBoundsException);
    const at = this.#extend(length);
    copyText(text, offset, this.buf, at, length);
  }

  /** Returns where the new characters go. */
  #extend(length: number): number {
    this.buf = withRoom(this.buf, this.count + length);
    return (this.count += length) - length;
  }
}
