import { streamClosed } from '../internal/messages/io';
import type { ByteArrayLike } from '../internal/types';
import { badCount, intArg } from '../lang/support/arguments/arguments';
import { checkSlice, isArray } from '../lang/support/arguments/arrayArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { Closeable } from './Closeable';
import { Flushable } from './Flushable';
import { IOException } from './IOException';
import { bytesInPlace } from './support/streams/bytes';
import { abstractOverload, ONE, SLICE } from './support/streams/overloads';

/** A destination for bytes. A subclass supplies `write(byte)`, and leaves the overloads that it does not serve to `super`. */
export abstract class OutputStream extends JavaObject {
  static {
    declareClass(this, 'java.io.OutputStream');
    implement(this, Closeable, Flushable);
  }

  /** Discards what it is given, until it is closed. */
  static nullOutputStream(): OutputStream {
    return new NullOutputStream();
  }

  write(byteOrBytes: number | ByteArrayLike): void;
  write(bytes: ByteArrayLike, offset: number, length: number): void;
  write(data: number | ByteArrayLike, offset?: number, length?: number): void {
    const method = 'OutputStream.write';
    if (arguments.length === 3) {
      return this[SLICE](bytesInPlace(data, method), intArg(offset, method), intArg(length, method));
    }
    if (arguments.length !== 1) throw badCount(arguments.length, method, '1 or 3');
    if (typeof data === 'number' || !isArray(data)) this[ONE](intArg(data, method));
    else this.write(data, 0, data.length);
  }

  flush(): void {}

  close(): void {}

  /** @internal */
  [ONE](byte: number): void;
  [ONE](): void {
    throw abstractOverload('OutputStream.write(int)');
  }

  /** @internal */
  [SLICE](bytes: ByteArrayLike, offset: number, length: number): void {
    checkSlice(offset, length, bytes.length);
    for (let index = 0; index < length; index++) this.write(bytes[offset + index]);
  }
}

class NullOutputStream extends OutputStream {
  #closed = false;

  override [ONE](): void {
    if (this.#closed) throw new IOException(streamClosed);
  }

  override [SLICE](bytes: ByteArrayLike, offset: number, length: number): void {
    checkSlice(offset, length, bytes.length);
    this[ONE]();
  }

  override close(): void {
    this.#closed = true;
  }
}
