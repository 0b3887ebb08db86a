import { UTF_8 } from '../internal/charsets/codecs';
import { decodeBytes } from '../internal/charsets/decoding';
import type { ByteArray, ByteArrayLike } from '../internal/types';
import { intArg } from '../lang/support/arguments/arguments';
import { checkSlice } from '../lang/support/arguments/arrayArguments';
import { newArray } from '../lang/support/classes/arrays';
import { declareClass } from '../lang/support/classes/classInfo';
import type { Charset } from '../nio/charset/Charset';
import { codecArg } from '../nio/support/charsets/codecArguments';
import { OutputStream } from './OutputStream';
import { bytesInPlace, copyBytes, withRoom } from './support/streams/bytes';
import { checkDecodedLength, textOfChars } from './support/streams/chars';
import { ONE, SLICE, streamArg } from './support/streams/overloads';
import { initialSizeArg } from './support/streams/sizes';

/** Collects bytes in an array that grows. */
export class ByteArrayOutputStream extends OutputStream {
  static {
    declareClass(this, 'java.io.ByteArrayOutputStream');
  }

  protected buf: Int8Array;
  protected count = 0;

  constructor(size = 32) {
    super();
    this.buf = newArray('byte', initialSizeArg(size, 'new ByteArrayOutputStream'));
  }

  writeBytes(bytes: ByteArrayLike): void {
    this.write(bytes, 0, bytesInPlace(bytes, 'ByteArrayOutputStream.writeBytes').length);
  }

  writeTo(out: OutputStream): void {
    streamArg(out, 'write', 'ByteArrayOutputStream.writeTo', 'an OutputStream').write(this.buf, 0, this.count);
  }

  reset(): void {
    this.count = 0;
  }

  toByteArray(): ByteArray {
    return this.buf.slice(0, this.count);
  }

  size(): number {
    return this.count;
  }

  /** Decodes UTF-8, or the charset that is given. A number is the high byte of every character. */
  override toString(charset?: Charset | string | number): string {
    const method = 'ByteArrayOutputStream.toString';
    checkDecodedLength(this.count);
    if (typeof charset !== 'number') {
      return decodeBytes(arguments.length ? codecArg(charset, method) : UTF_8, this.buf, 0, this.count);
    }
    const high = intArg(charset, method) << 8;
    const units = Uint16Array.from(this.buf.subarray(0, this.count), (byte) => high | (byte & 0xff));
    return textOfChars(units, 0, units.length);
  }

  /** @internal */
  override [ONE](byte: number): void {
    if (this.count >= this.buf.length) this.buf = withRoom(this.buf, this.count + 1);
    this.buf[this.count++] = byte;
  }

  /** @internal */
  override [SLICE](bytes: ByteArrayLike, offset: number, length: number): void {
    checkSlice(offset, length, bytes.length);
    this.buf = withRoom(this.buf, this.count + length);
    copyBytes(bytes, offset, this.buf, this.count, length);
    this.count += length;
  }
}
