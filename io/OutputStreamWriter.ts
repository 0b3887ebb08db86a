import { UTF_8 } from '../internal/charsets/codecs';
import { TextToBytes } from '../internal/charsets/encoding';
import { historicalNameOf } from '../internal/charsets/names';
import type { CharArrayLike } from '../internal/types';
import { IndexOutOfBoundsException } from '../lang/IndexOutOfBoundsException';
import { StringIndexOutOfBoundsException } from '../lang/StringIndexOutOfBoundsException';
import { checkRange } from '../lang/support/arguments/textArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import type { Charset } from '../nio/charset/Charset';
import type { CharsetEncoder } from '../nio/charset/CharsetEncoder';
import { codecArg, PIECEWISE } from '../nio/support/charsets/codecArguments';
import type { OutputStream } from './OutputStream';
import { copyBytes } from './support/streams/bytes';
import { textOfChars } from './support/streams/chars';
import { finishAndClose, ONE, SLICE, streamArg, TEXT, whileOpen } from './support/streams/overloads';
import { checkSliceTersely } from './support/streams/sizes';
import { Writer } from './Writer';

const BLOCK = 8192;

/** Encodes characters into a stream, in UTF-8 unless it is given a charset. Bytes wait until a block is full or `flush`. */
export class OutputStreamWriter extends Writer {
  static {
    declareClass(this, 'java.io.OutputStreamWriter');
  }

  #out: OutputStream | null;
  readonly #encoder: Pick<TextToBytes, 'codec' | 'encode'>;
  /** Encoding many short pieces at once is far quicker, but an encoder that reports faults must see each at once. */
  readonly #isPatient: boolean;
  #text = '';
  readonly #block = new Int8Array(BLOCK);
  #count = 0;

  constructor(out: OutputStream, charset?: Charset | CharsetEncoder | string) {
    const method = 'new OutputStreamWriter';
    super(streamArg(out, 'write', method, 'an OutputStream'));
    this.#out = out;
    const given = (charset as CharsetEncoder | null)?.[PIECEWISE]?.();
    this.#isPatient = !given;
    this.#encoder = given ?? new TextToBytes(arguments.length > 1 ? codecArg(charset, method) : UTF_8);
  }

  /** The charset's historical name, such as 'UTF8'; null once closed. */
  getEncoding(): string | null {
    return this.#out && historicalNameOf(this.#encoder.codec);
  }

  flush(): void {
    const out = whileOpen(this.#out);
    this.#encode(false);
    this.#drain();
    out.flush();
  }

  close(): void {
    const out = this.#out;
    if (!out) return;
    try {
      finishAndClose(() => {
        this.#encode(true);
        this.#drain();
        out.flush();
      }, out);
    } finally {
      this.#out = null;
    }
  }

  /** @internal */
  override [ONE](unit: number): void {
    this.#add(String.fromCharCode(unit));
  }

  /** @internal */
  override [SLICE](chars: CharArrayLike, offset: number, length: number): void {
    whileOpen(this.#out);
    checkSliceTersely(offset, length, chars.length);
    this.#add(textOfChars(chars, offset, length));
  }

  /** @internal */
  override [TEXT](text: string, offset: number, length: number): void {
    if (length < 0) throw new IndexOutOfBoundsException();
    checkRange(offset, (offset + length) | 0, text.length, StringIndexOutOfBoundsException);
    this.#add(text.slice(offset, offset + length));
  }

  #add(text: string): void {
    whileOpen(this.#out);
    this.#text += text;
    // No character takes more than four bytes.
    if (!this.#isPatient || this.#count + 4 * this.#text.length > BLOCK) this.#encode(false);
  }

  #encode(isLast: boolean): void {
    const text = this.#text;
    this.#text = '';
    const bytes = this.#encoder.encode(text, isLast);
    for (let at = 0; at < bytes.length;) {
      if (this.#count === BLOCK) this.#drain();
      const length = Math.min(bytes.length - at, BLOCK - this.#count);
      copyBytes(bytes, at, this.#block, this.#count, length);
      this.#count += length;
      at += length;
    }
  }

  #drain(): void {
    const count = this.#count;
    this.#count = 0;
    if (count) this.#out!.write(this.#block, 0, count);
  }
}
