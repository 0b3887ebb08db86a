import type { CharArrayLike } from '../internal/types';
import { declareClass } from '../lang/support/classes/classInfo';
import { ONE, SLICE, streamArg, TEXT } from './support/streams/overloads';
import { Writer } from './Writer';

/** Passes each call on to another writer. */
export abstract class FilterWriter extends Writer {
  static {
    declareClass(this, 'java.io.FilterWriter');
  }

  protected out: Writer;

  protected constructor(out: Writer) {
    super(streamArg(out, 'write', 'new FilterWriter', 'a Writer'));
    this.out = out;
  }

  flush(): void {
    this.out.flush();
  }

  close(): void {
    this.out.close();
  }

  /** @internal */
  override [ONE](unit: number): void {
    this.out.write(unit);
  }

  /** @internal */
  override [SLICE](chars: CharArrayLike, offset: number, length: number): void {
    this.out.write(chars, offset, length);
  }

  /** @internal */
  override [TEXT](text: string, offset: number, length: number): void {
    this.out.write(text, offset, length);
  }
}
