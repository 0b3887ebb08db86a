import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';
import type { LogRecord } from './LogRecord';

/** Decides, beyond its level, whether a record is logged. */
export abstract class Filter extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.logging.Filter', 'isLoggable');
  }

  abstract isLoggable(record: LogRecord): boolean;
}
