import { base64Closed, base64Dangling, base64Illegal, base64IllegalEnding } from '../../../internal/messages/utilities';
import { InputStream } from '../../../io/InputStream';
import { IOException } from '../../../io/IOException';
import type { ByteTarget } from '../../../io/support/streams/bytes';
import { ONE, SLICE } from '../../../io/support/streams/overloads';
import { checkSlice } from '../../../lang/support/arguments/arrayArguments';
import { PADDING, type Alphabet } from './alphabets';

/** Decodes as it is read. It takes nothing from its source beyond the padding. */
export class DecodingStream extends InputStream {
  /** The bytes of the last group that have not been read, with the next one last. */
  #ready: number[] = [];
  #ended = false;
  #closed = false;

  constructor(
    private readonly source: InputStream,
    private readonly alphabet: Alphabet,
    private readonly isMime: boolean,
  ) {
    super();
  }

  override available(): number {
    this.#checkOpen();
    return this.source.available();
  }

  override close(): void {
    if (!this.#closed) this.source.close();
    this.#closed = true;
  }

  override [ONE](): number {
    this.#checkOpen();
    if (!this.#ready.length && !this.#ended) this.#readGroup();
    return this.#ready.pop() ?? -1;
  }

  /** Unlike the inherited method, this reports a fault that comes after some bytes. */
  override [SLICE](bytes: ByteTarget, offset: number, length: number): number {
    this.#checkOpen();
    checkSlice(offset, length, bytes.length);
    let count = 0;
    for (let byte; count < length && (byte = this[ONE]()) >= 0;) bytes[offset + count++] = (byte << 24) >> 24;
    return count || (length ? -1 : 0);
  }

  #checkOpen(): void {
    if (this.#closed) throw new IOException(base64Closed);
  }

  #readGroup(): void {
    let [bits, held] = [0, 0];
    while (held < 4 && !this.#ended) {
      const byte = this.source.read();
      const value = byte < 0 ? -1 : this.alphabet.values[byte];
      if (value >= 0) bits |= value << (18 - 6 * held++);
      else if (byte < 0 || byte === PADDING) this.#end(byte === PADDING, held);
      else if (!this.isMime) throw new IOException(base64Illegal(`0x${byte.toString(16)}`));
    }
    this.#ready = [bits & 0xff, (bits >> 8) & 0xff, bits >> 16].slice(4 - held);
  }

  #end(isPadded: boolean, held: number): void {
    if (isPadded && (held < 2 || (held === 2 && this.source.read() !== PADDING))) {
      throw new IOException(base64IllegalEnding(24 - 6 * held));
    }
    if (held === 1) throw new IOException(base64Dangling);
    this.#ended = true;
  }
}
