import type { ByteArrayLike } from '../internal/types';
import { newArray } from '../lang/support/classes/arrays';
import { declareClass } from '../lang/support/classes/classInfo';
import { arraycopy } from '../lang/support/system/arraycopy';
import { FilterOutputStream } from './FilterOutputStream';
import type { OutputStream } from './OutputStream';
import { signedBytes } from './support/streams/bytes';
import { ONE, SLICE } from './support/streams/overloads';
import { bufferSizeArg } from './support/streams/sizes';

/** Writes to another stream in blocks. */
export class BufferedOutputStream extends FilterOutputStream {
  static {
    declareClass(this, 'java.io.BufferedOutputStream');
  }

  protected buf: Int8Array;
  protected count = 0;

  constructor(out: OutputStream | null, size = 8192) {
    super(out);
    this.buf = newArray('byte', bufferSizeArg(size, 'new BufferedOutputStream'));
  }

  override flush(): void {
    this.#drain();
    this.out.flush();
  }

  /** @internal */
  override [ONE](byte: number): void {
    if (this.count >= this.buf.length) this.#drain();
    this.buf[this.count++] = byte;
  }

  /** @internal */
  override [SLICE](bytes: ByteArrayLike, offset: number, length: number): void {
    const isLarge = length >= this.buf.length;
    if (isLarge || this.count + length > this.buf.length) this.#drain();
    if (isLarge) return this.out.write(bytes, offset, length);
    arraycopy(
      bytes instanceof Int8Array ? bytes : signedBytes(bytes, 0, bytes.length),
      offset,
      this.buf,
      this.count,
      length,
    );
    this.count += length;
  }

  #drain(): void {
    if (this.count) this.out.write(this.buf, 0, this.count);
    this.count = 0;
  }
}
