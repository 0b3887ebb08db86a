import { bytePushbackFull, emptyPushback, noMarkOrReset } from '../internal/messages/io';
import type { ByteArrayLike, long, LongLike } from '../internal/types';
import { intArg, longArg } from '../lang/support/arguments/arguments';
import { checkSlice, isArray } from '../lang/support/arguments/arrayArguments';
import { newArray } from '../lang/support/classes/arrays';
import { declareClass } from '../lang/support/classes/classInfo';
import { arraycopy } from '../lang/support/system/arraycopy';
import { FilterInputStream } from './FilterInputStream';
import type { InputStream } from './InputStream';
import { IOException } from './IOException';
import { bytesInPlace, copyBytes, signedBytes, type ByteTarget } from './support/streams/bytes';
import { clampSkip } from './support/streams/chars';
import { ONE, SLICE, whileOpen } from './support/streams/overloads';
import { bufferSizeArg } from './support/streams/sizes';

/** Lets bytes be put back, to be read again. */
export class PushbackInputStream extends FilterInputStream {
  static {
    declareClass(this, 'java.io.PushbackInputStream');
  }

  /** What was put back lies from `pos` to its end. */
  protected buf: Int8Array;
  protected pos: number;

  constructor(source: InputStream | null, size = 1) {
    super(source);
    this.pos = bufferSizeArg(size, 'new PushbackInputStream', emptyPushback);
    this.buf = newArray('byte', this.pos);
  }

  unread(byteOrBytes: number | ByteArrayLike): void;
  unread(bytes: ByteArrayLike, offset: number, length: number): void;
  unread(data: number | ByteArrayLike, offset?: number, length?: number): void {
    const method = 'PushbackInputStream.unread';
    if (arguments.length > 1) {
      this.#putBack(bytesInPlace(data, method), intArg(offset, method), intArg(length, method));
    } else if (isArray(data)) this.unread(data, 0, data.length);
    else this.#putBack(Int8Array.of(intArg(data, method)), 0, 1);
  }

  override available(): number {
    return Math.min(this.#waiting() + this.in.available(), 2 ** 31 - 1);
  }

  override skip(count: LongLike): long {
    const wanted = longArg(count, 'PushbackInputStream.skip');
    const ours = clampSkip(wanted, 0, this.#waiting(), 'PushbackInputStream.skip');
    this.pos += ours;
    return BigInt(ours) + (wanted > ours ? BigInt(this.in.skip(wanted - BigInt(ours))) : 0n);
  }

  override markSupported(): boolean {
    return false;
  }

  override mark(readLimit: number): void {
    intArg(readLimit, 'PushbackInputStream.mark');
  }

  override reset(): void {
    throw new IOException(noMarkOrReset);
  }

  override close(): void {
    this.in?.close();
    this.buf = this.in = null!;
  }

  /** @internal */
  override [ONE](): number {
    return this.#waiting() ? this.buf[this.pos++] & 0xff : this.in.read();
  }

  /** @internal */
  override [SLICE](bytes: ByteTarget, offset: number, length: number): number {
    const ours = Math.min(length, this.#waiting());
    checkSlice(offset, length, bytes.length);
    copyBytes(this.buf, this.pos, bytes, offset, ours);
    this.pos += ours;
    const theirs = ours < length ? this.in.read(bytes, offset + ours, length - ours) : 0;
    return theirs < 0 ? ours || -1 : ours + theirs;
  }

  #waiting(): number {
    whileOpen(this.in);
    return this.buf.length - this.pos;
  }

  #putBack(bytes: ByteArrayLike, offset: number, length: number): void {
    whileOpen(this.in);
    if (length > this.pos) throw new IOException(bytePushbackFull);
    arraycopy(signedBytes(bytes, 0, bytes.length), offset, this.buf, this.pos - length, length);
    this.pos -= length;
  }
}
