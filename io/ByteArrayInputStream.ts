import type { ByteArray, ByteArrayLike, long, LongLike } from '../internal/types';
import { ArrayIndexOutOfBoundsException } from '../lang/ArrayIndexOutOfBoundsException';
import { intArg, longArg } from '../lang/support/arguments/arguments';
import { checkSlice } from '../lang/support/arguments/arrayArguments';
import { checkIndex } from '../lang/support/arguments/textArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { InputStream } from './InputStream';
import type { OutputStream } from './OutputStream';
import { bytesInPlace, copyBytes, signedBytes, type ByteTarget } from './support/streams/bytes';
import { ONE, SLICE, streamArg } from './support/streams/overloads';

/** Reads an array, which it does not copy. */
export class ByteArrayInputStream extends InputStream {
  static {
    declareClass(this, 'java.io.ByteArrayInputStream');
  }

  protected buf: ByteArray;
  protected pos: number;
  protected count: number;
  #marked: number;

  constructor(bytes: ByteArrayLike);
  constructor(bytes: ByteArrayLike, offset: number, length: number);
  constructor(bytes: ByteArrayLike, offset?: number, length?: number) {
    super();
    const method = 'new ByteArrayInputStream';
    this.buf = bytesInPlace(bytes, method) as ByteArray;
    const isPart = arguments.length > 1;
    this.#marked = this.pos = isPart ? intArg(offset, method) : 0;
    this.count = isPart ? Math.min((this.pos + intArg(length, method)) | 0, bytes.length) : bytes.length;
  }

  override readAllBytes(): ByteArray {
    return this.#takeRest().slice();
  }

  override transferTo(out: OutputStream): long {
    if (this.pos >= this.count) return 0n;
    streamArg(out, 'write', 'ByteArrayInputStream.transferTo', 'an OutputStream');
    const rest = this.#takeRest().slice();
    out.write(rest, 0, rest.length);
    return BigInt(rest.length);
  }

  override skip(count: LongLike): long {
    const wanted = Number(longArg(count, 'ByteArrayInputStream.skip'));
    const left = this.count - this.pos;
    const skipped = wanted < left ? Math.max(wanted, 0) : left;
    this.pos += skipped;
    return BigInt(skipped);
  }

  override available(): number {
    return (this.count - this.pos) | 0;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readLimit: number): void {
    super.mark(readLimit);
    this.#marked = this.pos;
  }

  override reset(): void {
    this.pos = this.#marked;
  }

  /** @internal */
  override [ONE](): number {
    if (this.pos >= this.count) return -1;
    checkIndex(this.pos++, this.buf.length, ArrayIndexOutOfBoundsException);
    return this.buf[this.pos - 1] & 0xff;
  }

  /** @internal */
  override [SLICE](bytes: ByteTarget, offset: number, length: number): number {
    checkSlice(offset, length, bytes.length);
    if (this.pos >= this.count) return -1;
    const count = Math.min(length, this.count - this.pos);
    if (count) checkIndex(this.pos, this.buf.length, ArrayIndexOutOfBoundsException);
    copyBytes(this.buf, this.pos, bytes, offset, count);
    this.pos += count;
    return count;
  }

  #takeRest(): Int8Array {
    const start = this.pos;
    if (start >= this.count) return new Int8Array(0);
    checkIndex(start, this.buf.length, ArrayIndexOutOfBoundsException);
    this.pos = this.count;
    return signedBytes(this.buf, start, this.count - start);
  }
}
