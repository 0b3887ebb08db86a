import { declareClass } from '../../lang/support/classes/classInfo';
import { System } from '../../lang/System';
import type { LogRecord } from './LogRecord';
import { SimpleFormatter } from './SimpleFormatter';
import { StreamHandler } from './StreamHandler';

/** Writes each record at once to what `System.err` was when the handler was made. */
export class ConsoleHandler extends StreamHandler {
  static {
    declareClass(this, 'java.util.logging.ConsoleHandler');
  }

  constructor() {
    super(System.err, new SimpleFormatter());
  }

  override publish(record: LogRecord | null): void {
    super.publish(record);
    this.flush();
  }

  /** Leaves `System.err` open. */
  override close(): void {
    this.flush();
  }
}
