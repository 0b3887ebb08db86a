import { charPushbackFull, emptyPushback, noMarkOrReset } from '../internal/messages/io';
import type { CharArrayLike, long, LongLike } from '../internal/types';
import { intArg, longArg } from '../lang/support/arguments/arguments';
import { checkSlice } from '../lang/support/arguments/arrayArguments';
import { charArrayInPlace, isCharArray, storeUnit, type CharArray } from '../lang/support/arguments/textArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { arraycopy } from '../lang/support/system/arraycopy';
import { codePointArg } from '../lang/support/text/codePoints';
import { FilterReader } from './FilterReader';
import { IOException } from './IOException';
import type { Reader } from './Reader';
import { skipCountArg } from './support/streams/chars';
import { ONE, SLICE, whileOpen } from './support/streams/overloads';
import { bufferSizeArg } from './support/streams/sizes';

/** Lets characters be put back, to be read again. */
export class PushbackReader extends FilterReader {
  static {
    declareClass(this, 'java.io.PushbackReader');
  }

  readonly #size: number;
  /** The units that were put back, with the next to be read last. */
  #stack: number[] | null = [];

  constructor(source: Reader, size = 1) {
    super(source);
    this.#size = bufferSizeArg(size, 'new PushbackReader', emptyPushback);
  }

  unread(unitOrChars: number | CharArrayLike): void;
  unread(chars: CharArrayLike, offset: number, length: number): void;
  unread(data: number | CharArrayLike, offset?: number, length?: number): void {
    const method = 'PushbackReader.unread';
    if (arguments.length === 1) {
      if (isCharArray(data)) return this.unread(data, 0, data.length);
      const unit = codePointArg(data, method) & 0xffff;
      this.#withRoomFor(1).push(unit);
      return;
    }
    const [chars, start, count] = [charArrayInPlace(data, method), intArg(offset, method), intArg(length, method)];
    const stack = this.#withRoomFor(count);
    const units = new Uint16Array(Math.max(count, 0));
    arraycopy(chars, start, units, 0, count);
    for (const unit of units.reverse()) stack.push(unit);
  }

  override ready(): boolean {
    return whileOpen(this.#stack).length > 0 || this.in.ready();
  }

  override markSupported(): boolean {
    return false;
  }

  override mark(readAheadLimit: number): void {
    intArg(readAheadLimit, 'PushbackReader.mark');
    this.#refuse();
  }

  override reset(): void {
    this.#refuse();
  }

  override skip(count: LongLike): long {
    const ours = Math.min(skipCountArg(count, 'PushbackReader.skip'), whileOpen(this.#stack).length);
    this.#stack!.length -= ours;
    const rest = longArg(count, 'PushbackReader.skip') - BigInt(ours);
    return BigInt(ours) + (rest ? BigInt(this.in.skip(rest)) : 0n);
  }

  override close(): void {
    this.in.close();
    this.#stack = null;
  }

  /** @internal */
  override [ONE](): number {
    return whileOpen(this.#stack).pop() ?? this.in.read();
  }

  /** @internal */
  override [SLICE](chars: CharArray, offset: number, length: number): number {
    const stack = whileOpen(this.#stack);
    checkSlice(offset, length, chars.length);
    let count = 0;
    while (count < length && stack.length) storeUnit(chars, offset + count++, stack.pop()!);
    if (count === length) return count;
    const more = this.in.read(chars, offset + count, length - count);
    return more < 0 ? count || -1 : count + more;
  }

  #withRoomFor(count: number): number[] {
    const stack = whileOpen(this.#stack);
    if (stack.length + count > this.#size) throw new IOException(charPushbackFull);
    return stack;
  }

  #refuse(): never {
    throw new IOException(noMarkOrReset);
  }
}
