import type { long, LongLike } from '../internal/types';
import { stringArg } from '../lang/support/arguments/arguments';
import type { CharArray } from '../lang/support/arguments/textArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { Reader } from './Reader';
import { ONE, SLICE } from './support/streams/overloads';

/** Reads a string. */
export class StringReader extends Reader {
  static {
    declareClass(this, 'java.io.StringReader');
  }

  readonly #inner: Reader;

  constructor(text: string) {
    super();
    this.#inner = Reader.of(stringArg(text, 'new StringReader'));
  }

  /** A negative count skips back, unless the end has been reached. */
  override skip(count: LongLike): long {
    return this.#inner.skip(count);
  }

  override ready(): boolean {
    return this.#inner.ready();
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readAheadLimit: number): void {
    this.#inner.mark(readAheadLimit);
  }

  override reset(): void {
    this.#inner.reset();
  }

  close(): void {
    this.#inner.close();
  }

  /** @internal */
  override [ONE](): number {
    return this.#inner[ONE]();
  }

  /** @internal */
  override [SLICE](chars: CharArray, offset: number, length: number): number {
    return this.#inner[SLICE](chars, offset, length);
  }
}
