import { declareClass } from '../../lang/support/classes/classInfo';
import { JavaObject } from '../../lang/support/classes/JavaObject';
import { messageText } from '../support/logging/messageText';
import type { Handler } from './Handler';
import type { LogRecord } from './LogRecord';

/** Turns a record into text. */
export abstract class Formatter extends JavaObject {
  static {
    declareClass(this, 'java.util.logging.Formatter');
  }

  abstract format(record: LogRecord): string;

  /** What a handler writes before the first record. */
  getHead(handler: Handler): string;
  getHead(): string {
    return '';
  }

  /** What a handler writes when it is closed. */
  getTail(handler: Handler): string;
  getTail(): string {
    return '';
  }

  /** The message with its parameters in place of {0}, {1} and so on. */
  formatMessage(record: LogRecord): string | null {
    const [message, parameters] = [record.getMessage(), record.getParameters()];
    return parameters?.length && message && /\{\d/.test(message) ? messageText(message, parameters) : message;
  }
}
