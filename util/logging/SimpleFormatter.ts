import { americanText, twoDigits, wallTimeAt } from '../../internal/calendar/wallTime';
import { StackTraceElement } from '../../lang/StackTraceElement';
import { declareClass } from '../../lang/support/classes/classInfo';
import { traces } from '../../lang/support/classes/throwables';
import { enableTraces } from '../../lang/support/system/traces';
import { Formatter } from './Formatter';
import type { LogRecord } from './LogRecord';

/** Two lines for a record: the time and the source, then the level and the message. An exception's trace follows. */
export class SimpleFormatter extends Formatter {
  static {
    declareClass(this, 'java.util.logging.SimpleFormatter');
    enableTraces(StackTraceElement);
  }

  format(record: LogRecord): string {
    const time = wallTimeAt(BigInt(record.getMillis()));
    const [type, method] = [record.getSourceClassName(), record.getSourceMethodName()];
    const source = type === null ? record.getLoggerName() : method === null ? type : `${type} ${method}`;
    const lines = [
      `${americanText(time, twoDigits(time.day)).join(' ')} ${source}`,
      `${record.getLevel().getLocalizedName()}: ${this.formatMessage(record)}`,
    ];
    const thrown = record.getThrown();
    if (thrown) traces.print!(thrown, { println: (line) => lines.push(line) });
    return lines.join('\n') + (thrown ? '\n\n' : '\n');
  }
}
