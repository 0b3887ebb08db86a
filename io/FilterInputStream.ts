import type { long, LongLike } from '../internal/types';
import { declareClass } from '../lang/support/classes/classInfo';
import { InputStream } from './InputStream';
import type { ByteTarget } from './support/streams/bytes';
import { ONE, SLICE, streamArg } from './support/streams/overloads';

/** Passes each call on to another stream. */
export class FilterInputStream extends InputStream {
  static {
    declareClass(this, 'java.io.FilterInputStream');
  }

  protected in: InputStream;

  protected constructor(source: InputStream | null) {
    super();
    this.in = (source == null ? null : streamArg(source, 'read', 'new FilterInputStream', 'an InputStream'))!;
  }

  override skip(count: LongLike): long {
    return this.in.skip(count);
  }

  override available(): number {
    return this.in.available();
  }

  override close(): void {
    this.in.close();
  }

  override mark(readLimit: number): void {
    this.in.mark(readLimit);
  }

  override reset(): void {
    this.in.reset();
  }

  override markSupported(): boolean {
    return this.in.markSupported();
  }

  /** @internal */
  override [ONE](): number {
    return this.in.read();
  }

  /** @internal */
  override [SLICE](bytes: ByteTarget, offset: number, length: number): number {
    return this.in.read(bytes, offset, length);
  }
}
