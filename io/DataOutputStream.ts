import {
  DOUBLE_LAYOUT,
  FLOAT_LAYOUT,
  INT_LAYOUT,
  LONG_LAYOUT,
  SHORT_LAYOUT,
  type Layout,
} from '../internal/byteLayouts';
import type { ByteArrayLike, LongLike } from '../internal/types';
import { booleanArg, doubleArg, floatArg, intArg, longArg, stringArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { codePointArg } from '../lang/support/text/codePoints';
import { DataOutput } from './DataOutput';
import { FilterOutputStream } from './FilterOutputStream';
import { encodeModified } from './support/streams/modifiedUtf8';
import { ONE, SLICE } from './support/streams/overloads';

/** Writes Java's primitives as big-endian bytes. */
export class DataOutputStream extends FilterOutputStream {
  static {
    declareClass(this, 'java.io.DataOutputStream');
    implement(this, DataOutput);
  }

  protected written = 0;
  readonly #scratch = new Int8Array(8);

  writeBoolean(value: boolean): void {
    this[ONE](booleanArg(value, 'DataOutputStream.writeBoolean') ? 1 : 0);
  }

  writeByte(value: number): void {
    this[ONE](intArg(value, 'DataOutputStream.writeByte'));
  }

  writeShort(value: number): void {
    this.#put(SHORT_LAYOUT, intArg(value, 'DataOutputStream.writeShort'));
  }

  writeChar(value: number | string): void {
    this.#put(SHORT_LAYOUT, codePointArg(value, 'DataOutputStream.writeChar'));
  }

  writeInt(value: number): void {
    this.#put(INT_LAYOUT, intArg(value, 'DataOutputStream.writeInt'));
  }

  writeLong(value: LongLike): void {
    this.#put(LONG_LAYOUT, longArg(value, 'DataOutputStream.writeLong'));
  }

  writeFloat(value: number): void {
    this.#put(FLOAT_LAYOUT, floatArg(value, 'DataOutputStream.writeFloat'));
  }

  writeDouble(value: number): void {
    this.#put(DOUBLE_LAYOUT, doubleArg(value, 'DataOutputStream.writeDouble'));
  }

  /** Writes the low byte of each character. */
  writeBytes(text: string): void {
    const { length } = stringArg(text, 'DataOutputStream.writeBytes');
    for (let index = 0; index < length; index++) this[ONE]((text.charCodeAt(index) << 24) >> 24);
  }

  writeChars(text: string): void {
    const { length } = stringArg(text, 'DataOutputStream.writeChars');
    for (let index = 0; index < length; index++) this.#put(SHORT_LAYOUT, text.charCodeAt(index));
  }

  writeUTF(text: string): void {
    const bytes = encodeModified(stringArg(text, 'DataOutputStream.writeUTF'));
    this.write(bytes, 0, bytes.length);
  }

  /** The number of bytes written, which stops at the largest `int`. */
  size(): number {
    return this.written;
  }

  /** @internal */
  override [ONE](byte: number): void {
    this.out.write(byte);
    this.written = Math.min(this.written + 1, 2 ** 31 - 1);
  }

  /** @internal */
  override [SLICE](bytes: ByteArrayLike, offset: number, length: number): void {
    this.out.write(bytes, offset, length);
    this.written = Math.min(this.written + length, 2 ** 31 - 1);
  }

  #put<T>(layout: Layout<T>, value: T): void {
    layout.write(this.#scratch, 0, value, false);
    this[SLICE](this.#scratch, 0, layout.size);
  }
}
