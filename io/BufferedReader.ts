import type { long, LongLike } from '../internal/types';
import { checkSlice } from '../lang/support/arguments/arrayArguments';
import type { CharArray } from '../lang/support/arguments/textArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { streamParts } from '../lang/support/deferred/streams';
import { Spliterator } from '../util/Spliterator';
import type { Stream } from '../util/stream/Stream';
import { Reader } from './Reader';
import { readAheadArg, skipCountArg } from './support/streams/chars';
import { LineIterator } from './support/streams/LineIterator';
import { ONE, SLICE, streamArg, whileOpen } from './support/streams/overloads';
import { ReadAhead } from './support/streams/ReadAhead';
import { bufferSizeArg } from './support/streams/sizes';

/** Reads another reader in blocks, and by lines. */
export class BufferedReader extends Reader {
  static {
    declareClass(this, 'java.io.BufferedReader');
  }

  #ahead: ReadAhead | null;

  constructor(source: Reader, size = 8192) {
    const method = 'new BufferedReader';
    super(streamArg(source, 'read', method, 'a Reader'));
    this.#ahead = new ReadAhead(source, bufferSizeArg(size, method));
  }

  /** The next line without its terminator, which is \n, \r or both; null at the end. */
  readLine(): string | null {
    return whileOpen(this.#ahead).line();
  }

  /** The remaining lines, read as they are needed. An IOException arrives as an UncheckedIOException. */
  lines(): Stream<string> {
    const characteristics = Spliterator.ORDERED | Spliterator.NONNULL;
    const { Spliterators, StreamSupport } = streamParts();
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(new LineIterator(this), characteristics), false);
  }

  override skip(count: LongLike): long {
    const wanted = skipCountArg(count, 'BufferedReader.skip');
    return BigInt(whileOpen(this.#ahead).skip(wanted));
  }

  override ready(): boolean {
    return whileOpen(this.#ahead).ready();
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readAheadLimit: number): void {
    const limit = readAheadArg(readAheadLimit, 'BufferedReader.mark');
    whileOpen(this.#ahead).mark(limit);
  }

  override reset(): void {
    whileOpen(this.#ahead).reset();
  }

  close(): void {
    const ahead = this.#ahead;
    this.#ahead = null;
    ahead?.source.close();
  }

  /** @internal */
  override [ONE](): number {
    return whileOpen(this.#ahead).next();
  }

  /** @internal */
  override [SLICE](chars: CharArray, offset: number, length: number): number {
    const ahead = whileOpen(this.#ahead);
    checkSlice(offset, length, chars.length);
    let total = length && ahead.copyTo(chars, offset, length);
    for (let count = total; count > 0 && total < length && ahead.source.ready(); total += Math.max(count, 0)) {
      count = ahead.copyTo(chars, offset + total, length - total);
    }
    return total;
  }
}
