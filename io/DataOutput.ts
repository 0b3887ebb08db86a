import type { ByteArrayLike, LongLike } from '../internal/types';
import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';

/** Writes Java's primitives as big-endian bytes. */
export abstract class DataOutput extends JavaInterface {
  static {
    declareInterface(this, 'java.io.DataOutput');
  }

  abstract write(byteOrBytes: number | ByteArrayLike): void;
  abstract write(bytes: ByteArrayLike, offset: number, length: number): void;
  abstract writeBoolean(value: boolean): void;
  abstract writeByte(value: number): void;
  abstract writeShort(value: number): void;
  abstract writeChar(value: number): void;
  abstract writeInt(value: number): void;
  abstract writeLong(value: LongLike): void;
  abstract writeFloat(value: number): void;
  abstract writeDouble(value: number): void;
  abstract writeBytes(text: string): void;
  abstract writeChars(text: string): void;
  abstract writeUTF(text: string): void;
}
