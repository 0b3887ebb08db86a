import { base64Closed } from '../../../internal/messages/utilities';
import type { ByteArrayLike } from '../../../internal/types';
import { FilterOutputStream } from '../../../io/FilterOutputStream';
import { IOException } from '../../../io/IOException';
import type { OutputStream } from '../../../io/OutputStream';
import { copyBytes } from '../../../io/support/streams/bytes';
import { ONE, SLICE } from '../../../io/support/streams/overloads';
import { ArrayIndexOutOfBoundsException } from '../../../lang/ArrayIndexOutOfBoundsException';
import { checkSlice } from '../../../lang/support/arguments/arrayArguments';
import { encodeBase64, type Base64Style } from './encoding';

/** Encodes what is written to it. Up to two bytes wait for the rest of their group, or for `close`. */
export class EncodingStream extends FilterOutputStream {
  #held = new Uint8Array(0);
  #column = 0;
  #closed = false;

  constructor(
    out: OutputStream,
    private readonly style: Base64Style,
  ) {
    super(out);
  }

  override close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#emit(this.#held);
    this.out.close();
  }

  override [ONE](byte: number): void {
    this[SLICE](Int8Array.of(byte), 0, 1);
  }

  override [SLICE](bytes: ByteArrayLike, offset: number, length: number): void {
    if (this.#closed) throw new IOException(base64Closed);
    checkSlice(offset, length, bytes.length, ArrayIndexOutOfBoundsException);
    const all = new Uint8Array(this.#held.length + length);
    all.set(this.#held);
    copyBytes(bytes, offset, all, this.#held.length, length);
    const whole = all.length - (all.length % 3);
    this.#held = all.slice(whole);
    this.#emit(all.subarray(0, whole));
  }

  #emit(bytes: Uint8Array): void {
    if (!bytes.length) return;
    const encoded = encodeBase64(this.style, bytes, this.#column);
    const { lineLength } = this.style;
    if (lineLength) this.#column = ((this.#column + 4 * Math.ceil(bytes.length / 3) - 1) % lineLength) + 1;
    this.out.write(encoded, 0, encoded.length);
  }
}
