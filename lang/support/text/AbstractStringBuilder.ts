import { beyondIntLength, negativeCount } from '../../../internal/messages/text';
import type { CharArrayLike, CharSequence } from '../../../internal/types';
import { Appendable } from '../../Appendable';
import { CharSequence as Sequence } from '../../CharSequence';
import { IllegalArgumentException } from '../../IllegalArgumentException';
import { IndexOutOfBoundsException } from '../../IndexOutOfBoundsException';
import { NegativeArraySizeException } from '../../NegativeArraySizeException';
import { OutOfMemoryError } from '../../OutOfMemoryError';
import { StringIndexOutOfBoundsException } from '../../StringIndexOutOfBoundsException';
import { badCount, charSequenceArg, checkCount, intArg, isInt, stringArg, unbox } from '../arguments/arguments';
import { declareClass, isInstanceOf } from '../classes/classInfo';
import { implement } from '../classes/interfaces';
import { checkedCodePointAt, checkedCodePointBefore, checkedCodePointCount, checkedOffset } from './codePointMethods';
import { codePointArg, codePointText, sliceOfUnits } from './codePoints';
import { notComparable } from '../classes/comparison';
import { JavaObject } from '../classes/JavaObject';
import { checkTextLength } from '../arithmetic/limits';
import {
  checkIndex,
  checkRange,
  isCharArray,
  sequenceUnitsArg,
  unitArg,
  unitsArg,
  type CharArray,
  type IndexException,
} from '../arguments/textArguments';
import { compareUnits, copyUnits } from './sequences';
import { TextBuffer } from './TextBuffer';
import { textOfDouble, textOfFloat, textOfValue } from './valueText';

/** The room that a new builder has beyond its text. */
const SPARE_CAPACITY = 16;

function indexArg(index: unknown, buffer: TextBuffer, method: string): number {
  const at = intArg(index, method);
  checkIndex(at, buffer.length, StringIndexOutOfBoundsException);
  return at;
}

/** Reads `(chars, offset, count)` or `(sequence, start, end)`. */
function sliceArg(
  source: unknown,
  start: unknown,
  endOrCount: unknown,
  method: string,
  ArrayFailure: IndexException,
): string {
  const units = unitsArg(source ?? 'null', method);
  const from = intArg(start, method);
  const to = (intArg(endOrCount, method) + (isCharArray(source) ? from : 0)) | 0;
  checkRange(from, to, units.length, isCharArray(source) ? ArrayFailure : IndexOutOfBoundsException);
  return sliceOfUnits(units, from, to);
}

export interface AbstractStringBuilder extends Sequence {}

/** All that StringBuilder and StringBuffer share, down to the name in a TypeError. */
export abstract class AbstractStringBuilder extends JavaObject {
  static {
    declareClass(this, 'java.lang.AbstractStringBuilder');
    implement(this, Appendable, Sequence);
  }

  private readonly buffer: TextBuffer;

  constructor();
  constructor(textOrCapacity: CharSequence | number);
  constructor(initial?: unknown) {
    super();
    const method = 'new StringBuilder';
    checkCount(arguments.length, 0, 1, method);
    if (arguments.length === 0) this.buffer = new TextBuffer(SPARE_CAPACITY);
    else if (typeof unbox(initial) === 'number') {
      const capacity = intArg(initial, method);
      if (capacity < 0) throw new NegativeArraySizeException(`${capacity}`);
      this.buffer = new TextBuffer(capacity);
    } else {
      const text = charSequenceArg(initial, method);
      this.buffer = new TextBuffer(text.length + SPARE_CAPACITY);
      this.buffer.append(text);
    }
  }

  append(value: unknown): this;
  append(text: CharSequence | null, start: number, end: number): this;
  append(chars: CharArrayLike, offset: number, count: number): this;
  append(value: unknown, start?: number, endOrCount?: number): this {
    const method = 'StringBuilder.append';
    if (arguments.length === 1) {
      this.buffer.append(typeof value === 'string' ? value : isInt(value) ? `${value}` : textOfValue(value, method));
    } else if (arguments.length === 3)
      this.buffer.append(sliceArg(value, start, endOrCount, method, IndexOutOfBoundsException));
    else throw badCount(arguments.length, method, '1 or 3');
    return this;
  }

  append$double(value: number): this {
    return this.append(textOfDouble(value, 'StringBuilder.append$double'));
  }

  append$float(value: number): this {
    return this.append(textOfFloat(value, 'StringBuilder.append$float'));
  }

  appendCodePoint(codePoint: number): this {
    return this.append(codePointText(codePointArg(codePoint, 'StringBuilder.appendCodePoint')));
  }

  /** Appends text or a code point `count` times. */
  repeat(textOrCodePoint: CharSequence | number | null, count: number): this {
    const method = 'StringBuilder.repeat';
    const times = intArg(count, method);
    if (times < 0) throw new IllegalArgumentException(negativeCount(times));
    const source = textOrCodePoint ?? 'null';
    const isCodePoint = typeof unbox(source) === 'number' || isInstanceOf(source, 'java.lang.Character');
    const piece = isCodePoint ? codePointArg(source, method) : charSequenceArg(source, method);
    if (times === 0) return this;
    const text = typeof piece === 'number' ? codePointText(piece) : piece;
    const length = this.buffer.length + text.length * times;
    if (length >= 2 ** 31) throw new OutOfMemoryError(beyondIntLength);
    checkTextLength(length);
    return this.append(text.repeat(times));
  }

  insert(index: number, value: unknown): this;
  insert(index: number, text: CharSequence | null, start: number, end: number): this;
  insert(index: number, chars: CharArrayLike, offset: number, count: number): this;
  insert(index: number, ...args: unknown[]): this {
    const method = 'StringBuilder.insert';
    if (args.length !== 1 && args.length !== 3) throw badCount(arguments.length, method, '2 or 4');
    const at = intArg(index, method);
    checkRange(at, this.buffer.length, this.buffer.length, StringIndexOutOfBoundsException);
    const text =
      args.length === 1
        ? textOfValue(args[0], method)
        : sliceArg(args[0], args[1], args[2], method, StringIndexOutOfBoundsException);
    this.buffer.replace(at, at, text);
    return this;
  }

  insert$int$double(index: number, value: number): this {
    return this.insert(index, textOfDouble(value, 'StringBuilder.insert$int$double'));
  }

  insert$int$float(index: number, value: number): this {
    return this.insert(index, textOfFloat(value, 'StringBuilder.insert$int$float'));
  }

  /** `end` may lie beyond the text. */
  replace(start: number, end: number, text: string): this {
    const method = 'StringBuilder.replace';
    const [from, to] = [intArg(start, method), Math.min(intArg(end, method), this.buffer.length)];
    checkRange(from, to, this.buffer.length, StringIndexOutOfBoundsException);
    this.buffer.replace(from, to, stringArg(text, method));
    return this;
  }

  /** `end` may lie beyond the text. */
  delete(start: number, end: number): this {
    return this.replace(intArg(start, 'StringBuilder.delete'), intArg(end, 'StringBuilder.delete'), '');
  }

  deleteCharAt(index: number): this {
    const at = indexArg(index, this.buffer, 'StringBuilder.deleteCharAt');
    this.buffer.replace(at, at + 1, '');
    return this;
  }

  /** Each surrogate pair keeps its order. */
  reverse(): this {
    this.buffer.reverse();
    return this;
  }

  charAt(index: number): string {
    return String.fromCharCode(this.buffer.charCodeAt(indexArg(index, this.buffer, 'StringBuilder.charAt')));
  }

  setCharAt(index: number, character: string): void {
    this.buffer.setUnit(
      indexArg(index, this.buffer, 'StringBuilder.setCharAt'),
      unitArg(character, 'StringBuilder.setCharAt'),
    );
  }

  getChars(start: number, end: number, target: CharArray, targetStart: number): void {
    const method = 'StringBuilder.getChars';
    copyUnits(this.buffer, start, end, target, targetStart, StringIndexOutOfBoundsException, method);
  }

  codePointAt(index: number): number {
    return checkedCodePointAt(this, index, 'StringBuilder.codePointAt');
  }

  codePointBefore(index: number): number {
    return checkedCodePointBefore(this, index, 'StringBuilder.codePointBefore');
  }

  codePointCount(start: number, end: number): number {
    return checkedCodePointCount(this, start, end, 'StringBuilder.codePointCount');
  }

  /** The index that lies `steps` code points from `index`. */
  offsetByCodePoints(index: number, steps: number): number {
    return checkedOffset(this, index, steps, 'StringBuilder.offsetByCodePoints');
  }

  indexOf(text: string, from?: number): number {
    const method = 'StringBuilder.indexOf';
    const start = arguments.length > 1 ? intArg(from, method) : 0;
    return this.buffer.search(stringArg(text, method), Math.max(0, Math.min(start, this.buffer.length)), 1);
  }

  lastIndexOf(text: string, from?: number): number {
    const method = 'StringBuilder.lastIndexOf';
    const lastStart = this.buffer.length - stringArg(text, method).length;
    return this.buffer.search(text, arguments.length > 1 ? Math.min(intArg(from, method), lastStart) : lastStart, -1);
  }

  substring(start: number, end?: number): string {
    const method = 'StringBuilder.substring';
    const [from, to] = [intArg(start, method), arguments.length > 1 ? intArg(end, method) : this.buffer.length];
    checkRange(from, to, this.buffer.length, StringIndexOutOfBoundsException);
    return this.buffer.slice(from, to);
  }

  subSequence(start: number, end: number): string {
    return this.substring(intArg(start, 'StringBuilder.subSequence'), intArg(end, 'StringBuilder.subSequence'));
  }

  length(): number {
    return this.buffer.length;
  }

  isEmpty(): boolean {
    return this.buffer.length === 0;
  }

  /** Cuts the text, or pads it with '\0'. */
  setLength(length: number): void {
    const wanted = intArg(length, 'StringBuilder.setLength');
    if (wanted < 0) throw new StringIndexOutOfBoundsException(wanted);
    this.buffer.resize(wanted);
  }

  /** Follows Java's rule of growth, but reserves no memory. */
  capacity(): number {
    return this.buffer.capacity;
  }

  ensureCapacity(capacity: number): void {
    this.buffer.reserve(intArg(capacity, 'StringBuilder.ensureCapacity'));
  }

  trimToSize(): void {
    this.buffer.trim();
  }

  /** @internal */
  protected compareWith(other: unknown, javaName: string): number {
    if (!isInstanceOf(other, javaName)) throw notComparable(other, javaName);
    return compareUnits(this.buffer, sequenceUnitsArg(other, 'StringBuilder.compareTo'));
  }

  override toString(): string {
    return this.buffer.toString();
  }

  toJSON(): string {
    return this.toString();
  }
}
