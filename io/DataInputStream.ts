import {
  DOUBLE_LAYOUT,
  FLOAT_LAYOUT,
  INT_LAYOUT,
  LONG_LAYOUT,
  SHORT_LAYOUT,
  type Layout,
} from '../internal/byteLayouts';
import type { long } from '../internal/types';
import { intArg } from '../lang/support/arguments/arguments';
import { checkSlice } from '../lang/support/arguments/arrayArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { DataInput } from './DataInput';
import { EOFException } from './EOFException';
import { FilterInputStream } from './FilterInputStream';
import type { InputStream } from './InputStream';
import { PushbackInputStream } from './PushbackInputStream';
import { bytesInPlace, type ByteTarget } from './support/streams/bytes';
import { decodeModified } from './support/streams/modifiedUtf8';
import { streamArg } from './support/streams/overloads';

/** Reads what a DataOutputStream wrote. */
export class DataInputStream extends FilterInputStream {
  static {
    declareClass(this, 'java.io.DataInputStream');
    implement(this, DataInput);
  }

  readonly #scratch = new Int8Array(8);

  constructor(source: InputStream | null) {
    super(source);
  }

  static readUTF(source: DataInput): string {
    const length = streamArg(source, 'readFully', 'DataInputStream.readUTF', 'a DataInput').readUnsignedShort();
    const bytes = new Int8Array(length);
    source.readFully(bytes, 0, length);
    return decodeModified(bytes);
  }

  readFully(bytes: ByteTarget): void;
  readFully(bytes: ByteTarget, offset: number, length: number): void;
  readFully(bytes: ByteTarget, offset?: number, length?: number): void {
    const method = 'DataInputStream.readFully';
    const size = bytesInPlace(bytes, method).length;
    const isPart = arguments.length > 1;
    const [start, count] = [isPart ? intArg(offset, method) : 0, isPart ? intArg(length, method) : size];
    checkSlice(start, count, size);
    this.#fill(bytes, start, start + count);
  }

  skipBytes(count: number): number {
    const wanted = intArg(count, 'DataInputStream.skipBytes');
    let total = 0;
    for (let skipped; total < wanted && (skipped = Number(this.in.skip(BigInt(wanted - total)))) > 0;) total += skipped;
    return total;
  }

  readBoolean(): boolean {
    return this.readUnsignedByte() !== 0;
  }

  readByte(): number {
    return (this.readUnsignedByte() << 24) >> 24;
  }

  readUnsignedByte(): number {
    const byte = this.in.read();
    if (byte < 0) throw new EOFException();
    return byte;
  }

  readShort(): number {
    return this.#next(SHORT_LAYOUT);
  }

  readUnsignedShort(): number {
    return this.readShort() & 0xffff;
  }

  readChar(): string {
    return String.fromCharCode(this.readShort());
  }

  readInt(): number {
    return this.#next(INT_LAYOUT);
  }

  readLong(): long {
    return this.#next(LONG_LAYOUT);
  }

  readFloat(): number {
    return this.#next(FLOAT_LAYOUT);
  }

  readDouble(): number {
    return this.#next(DOUBLE_LAYOUT);
  }

  /** Takes each byte as a character. */
  readLine(): string | null {
    let line = '';
    let byte;
    while ((byte = this.in.read()) >= 0 && byte !== 10 && byte !== 13) line += String.fromCharCode(byte);
    if (byte < 0) return line || null;
    if (byte === 13 && (byte = this.in.read()) >= 0 && byte !== 10) {
      const source = this.in instanceof PushbackInputStream ? this.in : new PushbackInputStream(this.in);
      source.unread(byte);
      this.in = source;
    }
    return line;
  }

  readUTF(): string {
    return DataInputStream.readUTF(this);
  }

  #fill(bytes: ByteTarget, start: number, end: number): void {
    for (let at = start; at < end;) {
      const count = this.in.read(bytes, at, end - at);
      if (count < 0) throw new EOFException();
      at += count;
    }
  }

  #next<T>(layout: Layout<T>): T {
    this.#fill(this.#scratch, 0, layout.size);
    return layout.read(this.#scratch, 0, false);
  }
}
