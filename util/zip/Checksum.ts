import type { ByteArrayLike, long } from '../../internal/types';
import { abstractOverload, streamArg } from '../../io/support/streams/overloads';
import { isArray } from '../../lang/support/arguments/arrayArguments';
import { declareInterface, JavaInterface } from '../../lang/support/classes/interfaces';
import type { ByteBuffer } from '../../nio/ByteBuffer';

/** A check value over bytes. An implementation supplies `update(byte)` and `update(bytes, offset, length)`. */
export abstract class Checksum extends JavaInterface {
  static {
    declareInterface(this, 'java.util.zip.Checksum');
  }

  update(data: number | ByteArrayLike | ByteBuffer): void;
  update(bytes: ByteArrayLike, offset: number, length: number): void;
  update(data: number | ByteArrayLike | ByteBuffer): void {
    const method = 'Checksum.update';
    if (arguments.length > 1 || typeof data === 'number') throw abstractOverload(method);
    if (isArray(data)) return this.update(data as ByteArrayLike, 0, data.length);
    const buffer = streamArg(data as ByteBuffer, 'remaining', method, 'a byte[] or a ByteBuffer');
    const bytes = new Int8Array(buffer.remaining());
    buffer.get(bytes);
    if (bytes.length) this.update(bytes, 0, bytes.length);
  }

  abstract getValue(): long;
  abstract reset(): void;
}
