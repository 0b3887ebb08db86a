import type { long, LongLike } from '../internal/types';
import type { CharArray } from '../lang/support/arguments/textArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { Reader } from './Reader';
import { ONE, SLICE, streamArg } from './support/streams/overloads';

/** Passes each call on to another reader. */
export abstract class FilterReader extends Reader {
  static {
    declareClass(this, 'java.io.FilterReader');
  }

  protected in: Reader;

  protected constructor(source: Reader) {
    super(streamArg(source, 'read', 'new FilterReader', 'a Reader'));
    this.in = source;
  }

  override skip(count: LongLike): long {
    return this.in.skip(count);
  }

  override ready(): boolean {
    return this.in.ready();
  }

  override markSupported(): boolean {
    return this.in.markSupported();
  }

  override mark(readAheadLimit: number): void {
    this.in.mark(readAheadLimit);
  }

  override reset(): void {
    this.in.reset();
  }

  close(): void {
    this.in.close();
  }

  /** @internal */
  override [ONE](): number {
    return this.in.read();
  }

  /** @internal */
  override [SLICE](chars: CharArray, offset: number, length: number): number {
    return this.in.read(chars, offset, length);
  }
}
