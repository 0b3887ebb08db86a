import type { OutputStream } from '../../io/OutputStream';
import { OutputStreamWriter } from '../../io/OutputStreamWriter';
import type { Writer } from '../../io/Writer';
import { Exception } from '../../lang/Exception';
import { declareClass } from '../../lang/support/classes/classInfo';
import type { Formatter } from './Formatter';
import { Handler } from './Handler';
import { Level } from './Level';
import type { LogRecord } from './LogRecord';
import { SimpleFormatter } from './SimpleFormatter';

/** Writes records to a stream in UTF-8. Its level starts at INFO. */
export class StreamHandler extends Handler {
  static {
    declareClass(this, 'java.util.logging.StreamHandler');
  }

  #writer: Writer | null = null;
  #hasHead = false;

  constructor();
  constructor(out: OutputStream, formatter: Formatter);
  constructor(out?: OutputStream, formatter?: Formatter) {
    super();
    super.setLevel(Level.INFO);
    super.setFormatter(arguments.length ? formatter! : new SimpleFormatter());
    if (arguments.length) this.#writer = new OutputStreamWriter(out!);
  }

  protected setOutputStream(out: OutputStream): void {
    const writer = new OutputStreamWriter(out);
    StreamHandler.prototype.close.call(this);
    this.#writer = writer;
    this.#hasHead = false;
  }

  override isLoggable(record: LogRecord | null): boolean {
    return this.#writer !== null && super.isLoggable(record);
  }

  publish(record: LogRecord | null): void {
    if (this.isLoggable(record)) this.#attempt(() => this.#write(this.getFormatter()!.format(record!)));
  }

  flush(): void {
    this.#attempt(() => this.#writer?.flush());
  }

  close(): void {
    if (!this.#writer) return;
    this.#attempt(() => {
      this.#write(this.getFormatter()!.getTail(this));
      this.#writer!.close();
    });
    this.#writer = null;
  }

  #write(text: string): void {
    if (!this.#hasHead) this.#writer!.write(this.getFormatter()!.getHead(this));
    this.#hasHead = true;
    this.#writer!.write(text);
  }

  /** A failure to log is shown, and does not stop the program. */
  #attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!(error instanceof Exception)) throw error;
      error.printStackTrace();
    }
  }
}
