import { checkSlice } from '../lang/support/arguments/arrayArguments';
import { declareClass } from '../lang/support/classes/classInfo';
import type { Enumeration } from '../util/Enumeration';
import { InputStream } from './InputStream';
import { IOException } from './IOException';
import type { ByteTarget } from './support/streams/bytes';
import { ONE, SLICE, streamArg } from './support/streams/overloads';

/** Reads several streams one after the other, and closes each at its end. */
export class SequenceInputStream extends InputStream {
  static {
    declareClass(this, 'java.io.SequenceInputStream');
  }

  readonly #rest: Enumeration<InputStream>;
  #current: InputStream | null = null;

  constructor(streams: Enumeration<InputStream>);
  constructor(first: InputStream, second: InputStream);
  constructor(...args: unknown[]) {
    super();
    this.#rest =
      args.length === 1
        ? streamArg(args[0] as Enumeration<InputStream>, 'nextElement', 'new SequenceInputStream', 'an Enumeration')
        : ({ hasMoreElements: () => args.length > 0, nextElement: () => args.shift() } as Enumeration<InputStream>);
    this.#takeNext();
  }

  override available(): number {
    return this.#current?.available() ?? 0;
  }

  override close(): void {
    let failure: IOException | undefined;
    for (; this.#current; this.#takeNext()) {
      try {
        this.#current.close();
      } catch (error) {
        if (!(error instanceof IOException)) throw error;
        if (failure) failure.addSuppressed(error);
        failure ??= error;
      }
    }
    if (failure) throw failure;
  }

  /** @internal */
  override [ONE](): number {
    return this.#fromFirst((source) => source.read(), 0);
  }

  /** @internal */
  override [SLICE](bytes: ByteTarget, offset: number, length: number): number {
    if (!this.#current) return -1;
    checkSlice(offset, length, bytes.length);
    return length && this.#fromFirst((source) => source.read(bytes, offset, length), 1);
  }

  /** The first result of `read` that is `least` or more. */
  #fromFirst(read: (source: InputStream) => number, least: number): number {
    for (; this.#current; this.#takeNext()) {
      const result = read(this.#current);
      if (result >= least) return result;
      this.#current.close();
    }
    return -1;
  }

  #takeNext(): void {
    this.#current = null;
    if (!this.#rest.hasMoreElements()) return;
    this.#current = streamArg(this.#rest.nextElement(), 'read', 'SequenceInputStream', 'an InputStream');
  }
}
