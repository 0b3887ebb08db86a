import { DOUBLE_LAYOUT, FLOAT_LAYOUT, INT_LAYOUT, LONG_LAYOUT, SHORT_LAYOUT } from '../internal/byteLayouts';
import type { ByteArray, ByteArrayLike, long, LongLike } from '../internal/types';
import { bytesInPlace, copyBytes, type ByteTarget } from '../io/support/streams/bytes';
import {
  badArgument,
  byteArg,
  doubleArg,
  floatArg,
  intArg,
  longArg,
  shortArg,
} from '../lang/support/arguments/arguments';
import { unitArg } from '../lang/support/arguments/textArguments';
import { newArray } from '../lang/support/classes/arrays';
import { COMPARABLE, declareClass } from '../lang/support/classes/classInfo';
import { BufferOverflowException } from './BufferOverflowException';
import { BufferUnderflowException } from './BufferUnderflowException';
import { ByteOrder } from './ByteOrder';
import { capacityArg, ElementBuffer } from './support/buffers/ElementBuffer';

/** Bytes with a position and a limit, which are read and written one at a time, in blocks, or as wider numbers. */
export class ByteBuffer extends ElementBuffer<number, ByteTarget, ByteArrayLike, ByteBuffer> {
  static {
    declareClass(this, 'java.nio.ByteBuffer', COMPARABLE);
  }

  private littleEndian = false;

  static allocate(capacity: number): ByteBuffer {
    return ByteBuffer.wrap(newArray<Int8Array>('byte', capacityArg(capacity, 'ByteBuffer.allocate')));
  }

  /** Differs from `allocate` only in that it shows no array. */
  static allocateDirect(capacity: number): ByteBuffer {
    const elements = newArray<Int8Array>('byte', capacityArg(capacity, 'ByteBuffer.allocateDirect'));
    return new ByteBuffer({ elements, kind: 'direct' }, 0, elements.length, false);
  }

  /** Works on the array in place. */
  static wrap(bytes: ByteTarget): ByteBuffer;
  static wrap(bytes: ByteTarget, offset: number, length: number): ByteBuffer;
  static wrap(bytes: ByteTarget, offset?: number, length?: number): ByteBuffer {
    const method = 'ByteBuffer.wrap';
    const buffer = new ByteBuffer({ elements: bytesInPlace(bytes, method), kind: 'heap' }, 0, bytes.length, false);
    if (arguments.length === 1) return buffer;
    const start = intArg(offset, method);
    return buffer.within(start, start + intArg(length, method));
  }

  /** The array that the buffer works on, which is of the kind that `wrap` was given. */
  array(): ByteArray {
    this.arrayOffset();
    return this.storage.elements as ByteArray;
  }

  order(): ByteOrder;
  order(order: ByteOrder): this;
  order(order?: ByteOrder): ByteOrder | this {
    if (!arguments.length) return this.littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    if (order != null && !(order instanceof ByteOrder)) throw badArgument(order, 'ByteBuffer.order', 'a ByteOrder');
    this.littleEndian = order !== ByteOrder.BIG_ENDIAN;
    return this;
  }

  put(source: number | ByteArrayLike | ByteBuffer): this;
  put(index: number, source: number | ByteArrayLike): this;
  put(source: ByteArrayLike, offset: number, length: number): this;
  put(index: number, source: ByteArrayLike | ByteBuffer, offset: number, length: number): this;
  put(...args: unknown[]): this {
    return args.length === 1 && typeof args[0] === 'number' ? this.putOne(args[0]) : this.putAny(args);
  }

  getChar(index?: number): string {
    const at = this.placeToRead(2, arguments.length, index);
    return String.fromCharCode(SHORT_LAYOUT.read(this.storage.elements, at, this.littleEndian));
  }

  putChar(value: string): this;
  putChar(index: number, value: string): this;
  putChar(first: unknown, second?: unknown): this {
    const value = unitArg(arguments.length > 1 ? second : first, 'ByteBuffer.putChar');
    SHORT_LAYOUT.write(this.storage.elements, this.placeToWrite(2, arguments.length, first), value, this.littleEndian);
    return this;
  }

  getShort(index?: number): number {
    const at = this.placeToRead(2, arguments.length, index);
    return SHORT_LAYOUT.read(this.storage.elements, at, this.littleEndian);
  }

  putShort(value: number): this;
  putShort(index: number, value: number): this;
  putShort(first: unknown, second?: unknown): this {
    const value = shortArg(arguments.length > 1 ? second : first, 'ByteBuffer.putShort');
    SHORT_LAYOUT.write(this.storage.elements, this.placeToWrite(2, arguments.length, first), value, this.littleEndian);
    return this;
  }

  getInt(index?: number): number {
    const at = this.placeToRead(4, arguments.length, index);
    return INT_LAYOUT.read(this.storage.elements, at, this.littleEndian);
  }

  putInt(value: number): this;
  putInt(index: number, value: number): this;
  putInt(first: unknown, second?: unknown): this {
    const value = intArg(arguments.length > 1 ? second : first, 'ByteBuffer.putInt');
    INT_LAYOUT.write(this.storage.elements, this.placeToWrite(4, arguments.length, first), value, this.littleEndian);
    return this;
  }

  getLong(index?: number): long {
    const at = this.placeToRead(8, arguments.length, index);
    return LONG_LAYOUT.read(this.storage.elements, at, this.littleEndian);
  }

  putLong(value: LongLike): this;
  putLong(index: number, value: LongLike): this;
  putLong(first: unknown, second?: unknown): this {
    const value = longArg(arguments.length > 1 ? second : first, 'ByteBuffer.putLong');
    LONG_LAYOUT.write(this.storage.elements, this.placeToWrite(8, arguments.length, first), value, this.littleEndian);
    return this;
  }

  getFloat(index?: number): number {
    const at = this.placeToRead(4, arguments.length, index);
    return FLOAT_LAYOUT.read(this.storage.elements, at, this.littleEndian);
  }

  putFloat(value: number): this;
  putFloat(index: number, value: number): this;
  putFloat(first: unknown, second?: unknown): this {
    const value = floatArg(arguments.length > 1 ? second : first, 'ByteBuffer.putFloat');
    FLOAT_LAYOUT.write(this.storage.elements, this.placeToWrite(4, arguments.length, first), value, this.littleEndian);
    return this;
  }

  getDouble(index?: number): number {
    const at = this.placeToRead(8, arguments.length, index);
    return DOUBLE_LAYOUT.read(this.storage.elements, at, this.littleEndian);
  }

  putDouble(value: number): this;
  putDouble(index: number, value: number): this;
  putDouble(first: unknown, second?: unknown): this {
    const value = doubleArg(arguments.length > 1 ? second : first, 'ByteBuffer.putDouble');
    DOUBLE_LAYOUT.write(this.storage.elements, this.placeToWrite(8, arguments.length, first), value, this.littleEndian);
    return this;
  }

  override toString(): string {
    const type = `java.nio.${this.isDirect() ? 'Direct' : 'Heap'}ByteBuffer${this.isReadOnly() ? 'R' : ''}`;
    return `${type}[pos=${this.at} lim=${this.end} cap=${this.capacity()}]`;
  }

  /** @internal */
  view(base: number, capacity: number, readOnly: boolean): ByteBuffer {
    return new ByteBuffer(this.storage, base, capacity, readOnly);
  }

  /** @internal */
  numberAt(index: number): number {
    return (this.storage.elements[this.base + index] << 24) >> 24;
  }

  /** @internal */
  load(index: number): number {
    return this.numberAt(index);
  }

  /** @internal */
  store(index: number, value: unknown): void {
    this.storage.elements[this.base + index] = byteArg(value, 'ByteBuffer.put');
  }

  /** @internal */
  copy(source: ByteArrayLike, from: number, target: ByteTarget, to: number, length: number): void {
    copyBytes(source, from, target, to, length);
  }

  /** @internal */
  arrayArg(value: unknown, method: string): ByteTarget {
    return bytesInPlace(value, method);
  }

  // Each method calls its layout itself: a shared call would meet them all, and engines could not inline it.
  private placeToRead(size: number, count: number, index: unknown): number {
    return (
      this.base + (count ? this.indexArg(index, size, 'ByteBuffer.get') : this.advance(size, BufferUnderflowException))
    );
  }

  private placeToWrite(size: number, count: number, index: unknown): number {
    this.checkWritable();
    return (
      this.base +
      (count > 1 ? this.indexArg(index, size, 'ByteBuffer.put') : this.advance(size, BufferOverflowException))
    );
  }
}
