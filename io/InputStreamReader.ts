import { UTF_8 } from '../internal/charsets/codecs';
import { BytesToText } from '../internal/charsets/decoding';
import { historicalNameOf } from '../internal/charsets/names';
import { readNothing } from '../internal/messages/io';
import type { CharArray } from '../lang/support/arguments/textArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import type { Charset } from '../nio/charset/Charset';
import type { CharsetDecoder } from '../nio/charset/CharsetDecoder';
import { codecArg, PIECEWISE, type PieceDecoder } from '../nio/support/charsets/codecArguments';
import type { InputStream } from './InputStream';
import { IOException } from './IOException';
import { Reader } from './Reader';
import { copyText } from './support/streams/chars';
import { ONE, SLICE, streamArg, whileOpen } from './support/streams/overloads';
import { checkSliceTersely } from './support/streams/sizes';

/** Decodes a stream, as UTF-8 unless it is given a charset. It reads ahead by a block. */
export class InputStreamReader extends Reader {
  static {
    declareClass(this, 'java.io.InputStreamReader');
  }

  #source: InputStream | null;
  readonly #decoder: PieceDecoder;
  readonly #block = new Int8Array(8192);
  #text = '';
  #position = 0;

  constructor(source: InputStream, charset?: Charset | CharsetDecoder | string) {
    const method = 'new InputStreamReader';
    super(streamArg(source, 'read', method, 'an InputStream'));
    this.#source = source;
    this.#decoder =
      (charset as CharsetDecoder | null)?.[PIECEWISE]?.() ??
      new BytesToText(arguments.length > 1 ? codecArg(charset, method) : UTF_8);
  }

  /** The charset's historical name, such as 'UTF8'; null once closed. */
  getEncoding(): string | null {
    return this.#source && historicalNameOf(this.#decoder.codec);
  }

  override ready(): boolean {
    whileOpen(this.#source);
    return this.#position < this.#text.length || this.#decoder.holdsBytes() || this.#hasBytes();
  }

  close(): void {
    const source = this.#source;
    this.#source = null;
    source?.close();
  }

  /** @internal */
  override [ONE](): number {
    return this.#waiting() ? this.#text.charCodeAt(this.#position++) : -1;
  }

  /** @internal */
  override [SLICE](chars: CharArray, offset: number, length: number): number {
    whileOpen(this.#source);
    checkSliceTersely(offset, length, chars.length);
    let total = 0;
    while (total < length && (!total || this.#decoder.hasFault?.() || this.#hasBytes())) {
      const count = Math.min(length - total, this.#waiting());
      if (!count) return total || -1;
      copyText(this.#text, this.#position, chars, offset + total, count);
      this.#position += count;
      total += count;
    }
    return total;
  }

  #hasBytes(): boolean {
    try {
      return this.#source!.available() > 0;
    } catch (error) {
      if (error instanceof IOException) return false;
      throw error;
    }
  }

  /** The number of characters that can be taken, after reading on if there were none. 0 is the end. */
  #waiting(): number {
    const source = whileOpen(this.#source);
    for (let count = 0; this.#position >= this.#text.length && count >= 0;) {
      count = source.read(this.#block, 0, this.#block.length);
      if (!count) throw new IOException(readNothing);
      this.#text = this.#decoder.decode(this.#block, 0, Math.max(count, 0), count < 0);
      this.#position = 0;
    }
    return this.#text.length - this.#position;
  }
}
