import { invalidReset } from '../internal/messages/io';
import type { long, LongLike } from '../internal/types';
import { intArg, longArg } from '../lang/support/arguments/arguments';
import { newArray } from '../lang/support/classes/arrays';
import { declareClass } from '../lang/support/classes/classInfo';
import { FilterInputStream } from './FilterInputStream';
import type { InputStream } from './InputStream';
import { IOException } from './IOException';
import { copyBytes, type ByteTarget } from './support/streams/bytes';
import { ONE, SLICE, whileOpen } from './support/streams/overloads';
import { bufferSizeArg, checkSliceTersely } from './support/streams/sizes';

/** Reads another stream in blocks, and gives it `mark` and `reset`. */
export class BufferedInputStream extends FilterInputStream {
  static {
    declareClass(this, 'java.io.BufferedInputStream');
  }

  protected buf: Int8Array;
  protected count = 0;
  protected pos = 0;
  protected markpos = -1;
  protected marklimit = 0;

  constructor(source: InputStream | null, size = 8192) {
    super(source);
    this.buf = newArray('byte', bufferSizeArg(size, 'new BufferedInputStream'));
  }

  override skip(count: LongLike): long {
    const wanted = longArg(count, 'BufferedInputStream.skip');
    whileOpen(this.buf);
    if (wanted <= 0) return 0n;
    if (this.pos >= this.count && this.markpos < 0) return whileOpen(this.in).skip(wanted);
    const skipped = Math.min(this.#fill(), Number(wanted));
    this.pos += skipped;
    return BigInt(skipped);
  }

  override available(): number {
    return Math.min(this.count - this.pos + whileOpen(this.in).available(), 2 ** 31 - 1);
  }

  override mark(readLimit: number): void {
    this.marklimit = intArg(readLimit, 'BufferedInputStream.mark');
    this.markpos = this.pos;
  }

  override reset(): void {
    whileOpen(this.buf);
    if (this.markpos < 0) throw new IOException(invalidReset);
    this.pos = this.markpos;
  }

  override markSupported(): boolean {
    return true;
  }

  override close(): void {
    const source = this.in;
    this.buf = this.in = null!;
    source?.close();
  }

  /** @internal */
  override [ONE](): number {
    return this.#fill() ? whileOpen(this.buf)[this.pos++] & 0xff : -1;
  }

  /** @internal */
  override [SLICE](bytes: ByteTarget, offset: number, length: number): number {
    whileOpen(this.buf);
    checkSliceTersely(offset, length, bytes.length);
    let total = 0;
    while (total < length && (!total || this.in.available() > 0)) {
      const count = this.#readOnce(bytes, offset + total, length - total);
      if (count <= 0) return total || count;
      total += count;
    }
    return total;
  }

  #readOnce(bytes: ByteTarget, offset: number, length: number): number {
    const gainsNothing = this.pos >= this.count && this.markpos < 0 && length >= this.buf.length;
    if (gainsNothing) return whileOpen(this.in).read(bytes, offset, length);
    const count = Math.min(length, this.#fill());
    copyBytes(this.buf, this.pos, bytes, offset, count);
    this.pos += count;
    return count || -1;
  }

  /** Reads on if the buffer is used up. Returns the number of bytes that wait in it. */
  #fill(): number {
    if (this.pos < this.count) return this.count - this.pos;
    const { length } = whileOpen(this.buf);
    // A mark outlives its limit for as long as the buffer has room.
    if (this.pos >= length && this.markpos === 0 && length >= this.marklimit) this.markpos = -1;
    if (this.markpos < 0) this.pos = 0;
    else if (this.pos >= length) this.#makeRoom();
    this.count = this.pos;
    this.count += Math.max(0, whileOpen(this.in).read(this.buf, this.pos, this.buf.length - this.pos));
    return this.count - this.pos;
  }

  #makeRoom(): void {
    const kept = this.buf.subarray(this.markpos, this.pos);
    if (this.markpos === 0) this.buf = newArray('byte', Math.min(2 * kept.length, this.marklimit));
    this.buf.set(kept);
    this.markpos = 0;
    this.pos = kept.length;
  }
}
