import { crc32, crc32OfByte } from '../../internal/crc32';
import type { ByteArrayLike, long } from '../../internal/types';
import { bytesInPlace, signedBytes } from '../../io/support/streams/bytes';
import { ArrayIndexOutOfBoundsException } from '../../lang/ArrayIndexOutOfBoundsException';
import { intArg, unbox } from '../../lang/support/arguments/arguments';
import { checkSlice } from '../../lang/support/arguments/arrayArguments';
import { declareClass } from '../../lang/support/classes/classInfo';
import { implement } from '../../lang/support/classes/interfaces';
import { JavaObject } from '../../lang/support/classes/JavaObject';
import type { ByteBuffer } from '../../nio/ByteBuffer';
import { Checksum } from './Checksum';

/** The CRC-32 of zip, gzip and PNG. */
export class CRC32 extends JavaObject {
  static {
    declareClass(this, 'java.util.zip.CRC32');
    implement(this, Checksum);
  }

  #crc = 0;

  update(data: number | ByteArrayLike | ByteBuffer): void;
  update(bytes: ByteArrayLike, offset: number, length: number): void;
  update(data: number | ByteArrayLike | ByteBuffer, offset?: number, length?: number): void {
    const method = 'CRC32.update';
    if (arguments.length > 1) {
      const [bytes, start, count] = [bytesInPlace(data, method), intArg(offset, method), intArg(length, method)];
      checkSlice(start, count, bytes.length, ArrayIndexOutOfBoundsException);
      this.#crc = crc32(this.#crc, signedBytes(bytes, start, count), 0, count);
    } else if (typeof unbox(data) === 'number') this.#crc = crc32OfByte(this.#crc, intArg(data, method));
    else (Checksum.prototype.update as (data: unknown) => void).call(this, data);
  }

  getValue(): long {
    return BigInt(this.#crc >>> 0);
  }

  reset(): void {
    this.#crc = 0;
  }
}
