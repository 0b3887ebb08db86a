import {
  DOUBLE_LAYOUT,
  FLOAT_LAYOUT,
  INT_LAYOUT,
  LONG_LAYOUT,
  SHORT_LAYOUT,
  type Layout,
} from '../internal/byteLayouts';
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
    return this.putAny(args);
  }

  getChar(index?: number): string {
    return String.fromCharCode(this.getWide(SHORT_LAYOUT, arguments.length, index));
  }

  putChar(value: string): this;
  putChar(index: number, value: string): this;
  putChar(...args: unknown[]): this {
    return this.putWide(SHORT_LAYOUT, args, unitArg(args[args.length - 1], 'ByteBuffer.putChar'));
  }

  getShort(index?: number): number {
    return this.getWide(SHORT_LAYOUT, arguments.length, index);
  }

  putShort(value: number): this;
  putShort(index: number, value: number): this;
  putShort(...args: unknown[]): this {
    return this.putWide(SHORT_LAYOUT, args, shortArg(args[args.length - 1], 'ByteBuffer.putShort'));
  }

  getInt(index?: number): number {
    return this.getWide(INT_LAYOUT, arguments.length, index);
  }

  putInt(value: number): this;
  putInt(index: number, value: number): this;
  putInt(...args: unknown[]): this {
    return this.putWide(INT_LAYOUT, args, intArg(args[args.length - 1], 'ByteBuffer.putInt'));
  }

  getLong(index?: number): long {
    return this.getWide(LONG_LAYOUT, arguments.length, index);
  }

  putLong(value: LongLike): this;
  putLong(index: number, value: LongLike): this;
  putLong(...args: unknown[]): this {
    return this.putWide(LONG_LAYOUT, args, longArg(args[args.length - 1], 'ByteBuffer.putLong'));
  }

  getFloat(index?: number): number {
    return this.getWide(FLOAT_LAYOUT, arguments.length, index);
  }

  putFloat(value: number): this;
  putFloat(index: number, value: number): this;
  putFloat(...args: unknown[]): this {
    return this.putWide(FLOAT_LAYOUT, args, floatArg(args[args.length - 1], 'ByteBuffer.putFloat'));
  }

  getDouble(index?: number): number {
    return this.getWide(DOUBLE_LAYOUT, arguments.length, index);
  }

  putDouble(value: number): this;
  putDouble(index: number, value: number): this;
  putDouble(...args: unknown[]): this {
    return this.putWide(DOUBLE_LAYOUT, args, doubleArg(args[args.length - 1], 'ByteBuffer.putDouble'));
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

  private getWide<T>(layout: Layout<T>, count: number, index: unknown): T {
    const { size } = layout;
    const at = count ? this.indexArg(index, size, 'ByteBuffer.get') : this.advance(size, BufferUnderflowException);
    return layout.read(this.storage.elements, this.base + at, this.littleEndian);
  }

  private putWide<T>(layout: Layout<T>, args: unknown[], value: T): this {
    this.checkWritable();
    const { size } = layout;
    const at =
      args.length > 1 ? this.indexArg(args[0], size, 'ByteBuffer.put') : this.advance(size, BufferOverflowException);
    layout.write(this.storage.elements, this.base + at, value, this.littleEndian);
    return this;
  }
}
