import type { CharArrayLike, long, LongLike } from '../internal/types';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { intArg, isInt } from '../lang/support/arguments/arguments';
import { checkSlice } from '../lang/support/arguments/arrayArguments';
import { charArrayInPlace, type CharArray } from '../lang/support/arguments/textArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { Reader } from './Reader';
import { clampSkip, copyChars, unitAt } from './support/streams/chars';
import { ONE, SLICE, whileOpen } from './support/streams/overloads';

/** Reads an array, which it does not copy. */
export class CharArrayReader extends Reader {
  static {
    declareClass(this, 'java.io.CharArrayReader');
  }

  protected buf: Uint16Array;
  protected pos = 0;
  protected markedPos = 0;
  protected count: number;

  constructor(chars: CharArrayLike);
  constructor(chars: CharArrayLike, offset: number, length: number);
  constructor(chars: CharArrayLike, offset?: number, length?: number) {
    super();
    const method = 'new CharArrayReader';
    this.buf = charArrayInPlace(chars, method) as Uint16Array;
    this.count = chars.length;
    if (arguments.length === 1) return;
    const [start, size] = [intArg(offset, method), intArg(length, method)];
    if (start < 0 || start > chars.length || size < 0 || !isInt(start + size)) throw new IllegalArgumentException();
    this.markedPos = this.pos = start;
    this.count = Math.min(start + size, chars.length);
  }

  override skip(count: LongLike): long {
    const skipped = clampSkip(count, 0, this.#left(), 'CharArrayReader.skip');
    this.pos += skipped;
    return BigInt(skipped);
  }

  override ready(): boolean {
    return this.#left() > 0;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readAheadLimit: number): void {
    intArg(readAheadLimit, 'CharArrayReader.mark');
    whileOpen(this.buf);
    this.markedPos = this.pos;
  }

  override reset(): void {
    whileOpen(this.buf);
    this.pos = this.markedPos;
  }

  close(): void {
    this.buf = null!;
  }

  /** @internal */
  override [ONE](): number {
    return this.#left() > 0 ? unitAt(this.buf, this.pos++) : -1;
  }

  /** @internal */
  override [SLICE](chars: CharArray, offset: number, length: number): number {
    const count = Math.min(length, this.#left());
    checkSlice(offset, length, chars.length);
    if (count <= 0) return length && -1;
    copyChars(this.buf, this.pos, chars, offset, count);
    this.pos += count;
    return count;
  }

  #left(): number {
    whileOpen(this.buf);
    return this.count - this.pos;
  }
}
