import type { CharArrayLike, CharSequence } from '../internal/types';
import { checkDecodedLength, copyChars, copyText, textOfChars, unitAt } from '../io/support/streams/chars';
import { appendedText } from '../io/support/streams/printing';
import { checkSliceTersely } from '../io/support/streams/sizes';
import { Appendable } from '../lang/Appendable';
import { CharSequence as CharSequenceInterface } from '../lang/CharSequence';
import { IndexOutOfBoundsException } from '../lang/IndexOutOfBoundsException';
import { Readable } from '../lang/Readable';
import { badArgument, charSequenceArg, intArg } from '../lang/support/arguments/arguments';
import { checkSlice } from '../lang/support/arguments/arrayArguments';
import {
  charArrayInPlace,
  checkRange,
  isCharArray,
  sequenceUnitsArg,
  storeUnit,
  unitArg,
  type CharArray,
} from '../lang/support/arguments/textArguments';
import { newArray } from '../lang/support/classes/arrays';
import { COMPARABLE, declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import type { CodeUnits } from '../lang/support/text/codePoints';
import { BufferOverflowException } from './BufferOverflowException';
import { ByteOrder } from './ByteOrder';
import { capacityArg, ElementBuffer, type Storage } from './support/buffers/ElementBuffer';

interface TextStorage extends Storage<CharArray> {
  readonly text?: CodeUnits;
}

export interface CharBuffer extends CharSequenceInterface {}

/** Characters with a position and a limit. As a CharSequence it is those between the two. */
export class CharBuffer extends ElementBuffer<string, CharArray, CharArrayLike, CharBuffer> {
  static {
    declareClass(this, 'java.nio.CharBuffer', COMPARABLE);
    implement(this, Appendable, CharSequenceInterface, Readable);
  }

  static allocate(capacity: number): CharBuffer {
    return CharBuffer.wrap(newArray<Uint16Array>('char', capacityArg(capacity, 'CharBuffer.allocate')));
  }

  /** Works on an array in place, and gives a read-only view of a CharSequence. */
  static wrap(source: CharArray | CharSequence): CharBuffer;
  static wrap(chars: CharArray, offset: number, length: number): CharBuffer;
  static wrap(text: CharSequence, start: number, end: number): CharBuffer;
  static wrap(source: CharArray | CharSequence, from?: number, lengthOrEnd?: number): CharBuffer {
    const method = 'CharBuffer.wrap';
    const storage: TextStorage = isCharArray(source)
      ? { elements: source, kind: 'heap' }
      : { elements: [], kind: 'text', text: sequenceUnitsArg(source, method) };
    const isText = storage.kind === 'text';
    const buffer = new CharBuffer(storage, 0, (storage.text ?? storage.elements).length, isText);
    if (arguments.length === 1) return buffer;
    const start = intArg(from, method);
    return buffer.within(start, intArg(lengthOrEnd, method) + (isText ? 0 : start));
  }

  /** The array that the buffer works on, which is of the kind that `wrap` was given. */
  array(): Uint16Array {
    this.arrayOffset();
    return this.storage.elements as Uint16Array;
  }

  order(): ByteOrder {
    return ByteOrder.nativeOrder();
  }

  put(source: string | CharArrayLike | CharBuffer): this;
  put(index: number, source: string | CharArrayLike): this;
  put(chars: CharArrayLike, offset: number, length: number): this;
  put(text: string, start: number, end: number): this;
  put(index: number, source: CharArrayLike | CharBuffer, offset: number, length: number): this;
  put(...args: unknown[]): this {
    const [text] = args;
    if (typeof text !== 'string') return this.putAny(args);
    const start = args.length > 1 ? intArg(args[1], 'CharBuffer.put') : 0;
    const length = args.length > 1 ? (intArg(args[2], 'CharBuffer.put') - start) | 0 : text.length;
    checkSlice(start, length, text.length);
    this.checkWritable();
    copyText(text, start, this.storage.elements, this.base + this.advance(length, BufferOverflowException), length);
    return this;
  }

  /** Moves as many characters into `target` as it has room for. */
  read(target: CharBuffer): number {
    if (!this.hasRemaining()) return -1;
    if (!(target instanceof CharBuffer)) throw badArgument(target, 'CharBuffer.read', 'a CharBuffer');
    const count = Math.min(this.remaining(), target.remaining());
    if (count) target.put(target === this ? this : this.slice(this.at, count));
    this.at += count;
    return count;
  }

  append(text: CharSequence | null): this;
  append(text: CharSequence | null, start: number, end: number): this;
  append(text: CharSequence | null, start?: number, end?: number): this {
    const method = 'CharBuffer.append';
    if (arguments.length === 1 || this.storage.kind === 'text') return this.put(appendedText(arguments, method));
    const whole = charSequenceArg(text ?? 'null', method);
    checkRange(intArg(start, method), intArg(end, method), whole.length, IndexOutOfBoundsException);
    return this.put(whole, start!, end!);
  }

  length(): number {
    return this.remaining();
  }

  charAt(index: number): string {
    const offset = intArg(index, 'CharBuffer.charAt');
    checkSliceTersely(offset, 1, this.remaining());
    return this.load(this.at + offset);
  }

  getChars(start: number, end: number, target: CharArray, offset: number): void {
    const method = 'CharBuffer.getChars';
    checkRange(intArg(start, method), intArg(end, method), this.remaining(), IndexOutOfBoundsException);
    this.get(this.at + start, target, offset, end - start);
  }

  subSequence(start: number, end: number): CharBuffer {
    const [from, to] = [intArg(start, 'CharBuffer.subSequence'), intArg(end, 'CharBuffer.subSequence')];
    if (this.storage.kind === 'text') checkSliceTersely(from, to - from, this.remaining());
    checkRange(from, to, this.remaining(), IndexOutOfBoundsException);
    return this.view(this.base, this.capacity(), this.isReadOnly()).within(this.at + from, this.at + to);
  }

  override toString(): string {
    const chars = new Uint16Array(this.remaining());
    checkDecodedLength(chars.length);
    this.copyOut(this.at, chars, 0, chars.length);
    return textOfChars(chars, 0, chars.length);
  }

  /** @internal */
  view(base: number, capacity: number, readOnly: boolean): CharBuffer {
    return new CharBuffer(this.storage, base, capacity, readOnly);
  }

  /** @internal */
  numberAt(index: number): number {
    const { text, elements } = this.storage as TextStorage;
    return text === undefined ? unitAt(elements, this.base + index) : text.charCodeAt(this.base + index);
  }

  /** @internal */
  load(index: number): string {
    return String.fromCharCode(this.numberAt(index));
  }

  /** @internal */
  store(index: number, value: unknown): void {
    storeUnit(this.storage.elements, this.base + index, unitArg(value, 'CharBuffer.put'));
  }

  /** @internal */
  copy(source: CharArrayLike, from: number, target: CharArray, to: number, length: number): void {
    copyChars(source, from, target, to, length);
  }

  /** @internal */
  override copyOut(index: number, target: CharArray, offset: number, length: number): void {
    if (this.storage.kind !== 'text') return super.copyOut(index, target, offset, length);
    for (let step = 0; step < length; step++) storeUnit(target, offset + step, this.numberAt(index + step));
  }

  /** @internal */
  arrayArg(value: unknown, method: string): CharArray {
    return charArrayInPlace(value, method);
  }
}
