import type { long } from '../internal/types';
import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import type { ByteTarget } from './support/streams/bytes';

/** Reads Java's primitives from big-endian bytes. */
export abstract class DataInput extends JavaInterface {
  static {
    declareInterface(this, 'java.io.DataInput');
  }

  abstract readFully(bytes: ByteTarget): void;
  abstract readFully(bytes: ByteTarget, offset: number, length: number): void;
  abstract skipBytes(count: number): number;
  abstract readBoolean(): boolean;
  abstract readByte(): number;
  abstract readUnsignedByte(): number;
  abstract readShort(): number;
  abstract readUnsignedShort(): number;
  abstract readChar(): string;
  abstract readInt(): number;
  abstract readLong(): long;
  abstract readFloat(): number;
  abstract readDouble(): number;
  abstract readLine(): string | null;
  abstract readUTF(): string;
}
