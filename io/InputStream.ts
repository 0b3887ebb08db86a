import { negativeLength, noMarkOrReset, streamClosed, unableToSkip } from '../internal/messages/io';
import type { ByteArray, long, LongLike } from '../internal/types';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { intArg, longArg } from '../lang/support/arguments/arguments';
import { checkSlice } from '../lang/support/arguments/arrayArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { Closeable } from './Closeable';
import { EOFException } from './EOFException';
import { IOException } from './IOException';
import type { OutputStream } from './OutputStream';
import { bytesInPlace, withRoom, type ByteTarget } from './support/streams/bytes';
import { abstractOverload, ONE, SLICE, streamArg } from './support/streams/overloads';
import { discard, pump } from './support/streams/pumps';

const CHUNK = 16384;

/** A source of bytes. A subclass supplies `read()`, and leaves the overloads that it does not serve to `super`. */
export abstract class InputStream extends JavaObject {
  static {
    declareClass(this, 'java.io.InputStream');
    implement(this, Closeable);
  }

  /** Is at its end from the start. */
  static nullInputStream(): InputStream {
    return new NullInputStream();
  }

  /** Returns the next byte, from 0 to 255, or the number of bytes read into the array; at the end, -1. */
  read(): number;
  read(bytes: ByteTarget): number;
  read(bytes: ByteTarget, offset: number, length: number): number;
  read(target?: ByteTarget, offset?: number, length?: number): number {
    if (!arguments.length) return this[ONE]();
    const method = 'InputStream.read';
    const bytes = bytesInPlace(target, method);
    if (arguments.length === 1) return this.read(bytes, 0, bytes.length);
    return this[SLICE](bytes, intArg(offset, method), intArg(length, method));
  }

  readAllBytes(): ByteArray {
    return this.readNBytes(2 ** 31 - 1);
  }

  readNBytes(length: number): ByteArray;
  readNBytes(bytes: ByteTarget, offset: number, length: number): number;
  readNBytes(first: number | ByteTarget, offset?: number, length?: number): ByteArray | number {
    const method = 'InputStream.readNBytes';
    if (arguments.length === 1) return readUpTo(this, intArg(first, method));
    const [bytes, start, wanted] = [bytesInPlace(first, method), intArg(offset, method), intArg(length, method)];
    checkSlice(start, wanted, bytes.length);
    let total = 0;
    for (let count; total < wanted && (count = this.read(bytes, start + total, wanted - total)) >= 0;) total += count;
    return total;
  }

  skip(count: LongLike): long {
    const wanted = Number(longArg(count, 'InputStream.skip'));
    return BigInt(discard(this, new Int8Array(Math.max(0, Math.min(wanted, 2048))), wanted));
  }

  skipNBytes(count: LongLike): void {
    for (let left = longArg(count, 'InputStream.skipNBytes'); left > 0;) {
      const skipped = BigInt(this.skip(left));
      if (skipped < 0 || skipped > left) throw new IOException(unableToSkip);
      if (!skipped && this.read() === -1) throw new EOFException();
      left -= skipped || 1n;
    }
  }

  available(): number {
    return 0;
  }

  close(): void {}

  mark(readLimit: number): void {
    intArg(readLimit, 'InputStream.mark');
  }

  reset(): void {
    throw new IOException(noMarkOrReset);
  }

  markSupported(): boolean {
    return false;
  }

  transferTo(out: OutputStream): long {
    streamArg(out, 'write', 'InputStream.transferTo', 'an OutputStream');
    return BigInt(pump(this, new Int8Array(CHUNK), out));
  }

  /** @internal */
  [ONE](): number {
    throw abstractOverload('InputStream.read()');
  }

  /** @internal */
  [SLICE](bytes: ByteTarget, offset: number, length: number): number {
    checkSlice(offset, length, bytes.length);
    let count = 0;
    try {
      for (let byte; count < length && (byte = this.read()) !== -1;) bytes[offset + count++] = (byte << 24) >> 24;
    } catch (error) {
      // The bytes that came before a failure are delivered, and the next call meets it again.
      if (!count || !(error instanceof IOException)) throw error;
    }
    return count || (length ? -1 : 0);
  }
}

function readUpTo(source: InputStream, most: number): Int8Array {
  if (most < 0) throw new IllegalArgumentException(negativeLength);
  let bytes = new Int8Array(Math.min(most, CHUNK));
  let total = 0;
  for (let count; (count = source.read(bytes, total, Math.min(bytes.length, most) - total)) > 0;) {
    total += count;
    if (total < most) bytes = withRoom(bytes, total + 1);
  }
  return bytes.slice(0, total);
}

class NullInputStream extends InputStream {
  #closed = false;

  override available(): number {
    if (this.#closed) throw new IOException(streamClosed);
    return 0;
  }

  override skip(count: LongLike): long {
    this.available();
    return super.skip(count);
  }

  override skipNBytes(count: LongLike): void {
    this.available();
    super.skipNBytes(count);
  }

  override close(): void {
    this.#closed = true;
  }

  override [ONE](): number {
    this.available();
    return -1;
  }

  override [SLICE](bytes: ByteTarget, offset: number, length: number): number {
    checkSlice(offset, length, bytes.length);
    return length && this[ONE]();
  }
}
