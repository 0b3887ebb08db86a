import { noMark, noReset } from '../internal/messages/io';
import type { CharSequence, long, LongLike } from '../internal/types';
import { Readable } from '../lang/Readable';
import { badArgument, intArg } from '../lang/support/arguments/arguments';
import { checkSlice } from '../lang/support/arguments/arrayArguments';
import {
  charArrayInPlace,
  isCharArray,
  sequenceUnitsArg,
  type CharArray,
} from '../lang/support/arguments/textArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { JavaObject } from '../lang/support/classes/JavaObject';
import type { CharBuffer } from '../nio/CharBuffer';
import { ReadOnlyBufferException } from '../nio/ReadOnlyBufferException';
import { List } from '../util/List';
import { Closeable } from './Closeable';
import { IOException } from './IOException';
import { checkDecodedLength, skipCountArg, textOfChars } from './support/streams/chars';
import { abstractOverload, ONE, SLICE, streamArg } from './support/streams/overloads';
import { discard, pump } from './support/streams/pumps';
import { TextCursor } from './support/streams/TextCursor';
import type { Writer } from './Writer';

const CHUNK = 8192;

/** A source of characters. A subclass supplies `close` and `read(chars, offset, length)`, and leaves the rest to `super`. */
export abstract class Reader extends JavaObject {
  static {
    declareClass(this, 'java.io.Reader');
    implement(this, Readable, Closeable);
  }

  protected lock: unknown;

  protected constructor(lock?: unknown) {
    super();
    if (arguments.length && lock == null) throw badArgument(lock, 'new Reader', 'an Object');
    this.lock = lock ?? this;
  }

  /** Is at its end from the start. */
  static nullReader(): Reader {
    return new NullReader();
  }

  /** Reads a sequence in place. */
  static of(text: CharSequence): Reader {
    sequenceUnitsArg(text, 'Reader.of');
    return new SequenceReader(text);
  }

  /** Returns the next UTF-16 unit, or the number of them read into the target; at the end, -1. */
  read(): number;
  read(target: CharArray | CharBuffer): number;
  read(chars: CharArray, offset: number, length: number): number;
  read(target?: CharArray | CharBuffer, offset?: number, length?: number): number {
    const method = 'Reader.read';
    if (!arguments.length) return this[ONE]();
    if (arguments.length > 1) {
      return this[SLICE](charArrayInPlace(target, method), intArg(offset, method), intArg(length, method));
    }
    if (isCharArray(target)) return this.read(target, 0, target.length);
    const buffer = streamArg(target!, 'remaining', method, 'a char[] or a CharBuffer');
    if (buffer.isReadOnly()) throw new ReadOnlyBufferException();
    const count = this.read(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
    if (count > 0) buffer.position(buffer.position() + count);
    return count;
  }

  readAllAsString(): string {
    const chunk = new Uint16Array(CHUNK);
    let text = '';
    for (let count; (count = this.read(chunk, 0, CHUNK)) >= 0; text += textOfChars(chunk, 0, count)) {
      checkDecodedLength(text.length + count);
    }
    return text;
  }

  readAllLines(): List<string> {
    const lines = Reader.prototype.readAllAsString.call(this).split(/\r\n?|\n/);
    if (!lines.at(-1)) lines.pop();
    return List.copyOf(lines);
  }

  skip(count: LongLike): long {
    const wanted = skipCountArg(count, 'Reader.skip');
    return BigInt(discard(this, new Uint16Array(Math.min(wanted, CHUNK)), wanted));
  }

  ready(): boolean {
    return false;
  }

  markSupported(): boolean {
    return false;
  }

  mark(readAheadLimit: number): void {
    intArg(readAheadLimit, 'Reader.mark');
    throw new IOException(noMark);
  }

  reset(): void {
    throw new IOException(noReset);
  }

  abstract close(): void;

  transferTo(out: Writer): long {
    return BigInt(
      pump<Uint16Array>(this, new Uint16Array(CHUNK), streamArg(out, 'write', 'Reader.transferTo', 'a Writer')),
    );
  }

  /** @internal */
  [ONE](): number {
    const unit = new Uint16Array(1);
    return this.read(unit, 0, 1) < 0 ? -1 : unit[0];
  }

  /** @internal */
  [SLICE](chars: CharArray, offset: number, length: number): number;
  [SLICE](): number {
    throw abstractOverload('Reader.read(char[], int, int)');
  }
}

class SequenceReader extends Reader {
  readonly #cursor: TextCursor;

  constructor(text: CharSequence) {
    super();
    this.#cursor = new TextCursor(text);
  }

  override skip(count: LongLike): long {
    return this.#cursor.skip(count);
  }

  override ready(): boolean {
    return this.#cursor.ready();
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readAheadLimit: number): void {
    this.#cursor.mark(readAheadLimit);
  }

  override reset(): void {
    this.#cursor.reset();
  }

  close(): void {
    this.#cursor.close();
  }

  override [ONE](): number {
    return this.#cursor.next();
  }

  override [SLICE](chars: CharArray, offset: number, length: number): number {
    return this.#cursor.copyTo(chars, offset, length);
  }
}

class NullReader extends SequenceReader {
  constructor() {
    super('');
  }

  override ready(): boolean {
    return !super.ready();
  }

  override markSupported(): boolean {
    return false;
  }

  override mark(): void {
    throw new IOException(noMark);
  }

  override reset(): void {
    throw new IOException(noReset);
  }

  override [SLICE](chars: CharArray, offset: number, length: number): number {
    checkSlice(offset, length, chars.length);
    return super[SLICE](chars, offset, length);
  }
}
