import type { long, LongLike } from '../../internal/types';
import { longArg, nullableStringArg } from '../../lang/support/arguments/arguments';
import { declareClass, SERIALIZABLE } from '../../lang/support/classes/classInfo';
import { JavaObject } from '../../lang/support/classes/JavaObject';
import type { Throwable } from '../../lang/Throwable';
import { levelArg } from '../support/logging/levels';
import type { Level } from './Level';

let nextSequenceNumber = 0n;

/** One message on its way from a logger to the handlers. */
export class LogRecord extends JavaObject {
  static {
    declareClass(this, 'java.util.logging.LogRecord', SERIALIZABLE);
  }

  #level: Level;
  #message: string | null;
  #loggerName: string | null = null;
  #sourceClass: string | null = null;
  #sourceMethod: string | null = null;
  #parameters: unknown[] | null = null;
  #thrown: Throwable | null = null;
  #millis = BigInt(Date.now());
  #sequenceNumber = nextSequenceNumber++;

  constructor(level: Level, message: string | null) {
    super();
    this.#level = levelArg(level, 'new LogRecord');
    this.#message = nullableStringArg(message, 'new LogRecord');
  }

  getLevel(): Level {
    return this.#level;
  }

  setLevel(level: Level): void {
    this.#level = levelArg(level, 'LogRecord.setLevel');
  }

  getMessage(): string | null {
    return this.#message;
  }

  setMessage(message: string | null): void {
    this.#message = nullableStringArg(message, 'LogRecord.setMessage');
  }

  getLoggerName(): string | null {
    return this.#loggerName;
  }

  setLoggerName(loggerName: string | null): void {
    this.#loggerName = nullableStringArg(loggerName, 'LogRecord.setLoggerName');
  }

  getSourceClassName(): string | null {
    return this.#sourceClass;
  }

  setSourceClassName(sourceClass: string | null): void {
    this.#sourceClass = nullableStringArg(sourceClass, 'LogRecord.setSourceClassName');
  }

  getSourceMethodName(): string | null {
    return this.#sourceMethod;
  }

  setSourceMethodName(sourceMethod: string | null): void {
    this.#sourceMethod = nullableStringArg(sourceMethod, 'LogRecord.setSourceMethodName');
  }

  getParameters(): unknown[] | null {
    return this.#parameters;
  }

  setParameters(parameters: unknown[] | null): void {
    this.#parameters = parameters ?? null;
  }

  getThrown(): Throwable | null {
    return this.#thrown;
  }

  setThrown(thrown: Throwable | null): void {
    this.#thrown = thrown ?? null;
  }

  getMillis(): long {
    return this.#millis;
  }

  setMillis(millis: LongLike): void {
    this.#millis = longArg(millis, 'LogRecord.setMillis');
  }

  getSequenceNumber(): long {
    return this.#sequenceNumber;
  }

  setSequenceNumber(sequenceNumber: LongLike): void {
    this.#sequenceNumber = longArg(sequenceNumber, 'LogRecord.setSequenceNumber');
  }
}
