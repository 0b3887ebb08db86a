import { declareClass } from '../lang/support/classes/classInfo';
import { OutputStream } from './OutputStream';
import { finishAndClose, ONE, streamArg } from './support/streams/overloads';

/** Passes each byte on to another stream. */
export class FilterOutputStream extends OutputStream {
  static {
    declareClass(this, 'java.io.FilterOutputStream');
  }

  protected out: OutputStream;
  #closed = false;

  constructor(out: OutputStream | null) {
    super();
    this.out = (out == null ? null : streamArg(out, 'write', 'new FilterOutputStream', 'an OutputStream'))!;
  }

  override flush(): void {
    this.out.flush();
  }

  override close(): void {
    if (this.#closed) return;
    this.#closed = true;
    finishAndClose(() => this.flush(), this.out);
  }

  /** @internal */
  override [ONE](byte: number): void {
    this.out.write(byte);
  }
}
