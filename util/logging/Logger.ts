import { streamArg } from '../../io/support/streams/overloads';
import { badArgument, booleanArg, nullableStringArg, stringArg } from '../../lang/support/arguments/arguments';
import { arrayOf } from '../../lang/support/classes/arrays';
import { declareClass } from '../../lang/support/classes/classInfo';
import { lambda, type Functional } from '../../lang/support/classes/interfaces';
import { JavaObject } from '../../lang/support/classes/JavaObject';
import { equalsOf } from '../../lang/support/classes/values';
import { levelArg, reaches } from '../support/logging/levels';
import { recordOf, type Message } from '../support/logging/records';
import { ConsoleHandler } from './ConsoleHandler';
import { Filter } from './Filter';
import { Handler } from './Handler';
import { Level } from './Level';
import type { LogRecord } from './LogRecord';

let loggers: Map<string, Logger> | undefined;

/**
 * Passes messages to its handlers and to those of its ancestors. Dots in the names give the ancestry. The root, whose
 * name is empty, has the level INFO and a ConsoleHandler.
 */
export class Logger extends JavaObject {
  static {
    declareClass(this, 'java.util.logging.Logger');
  }

  static readonly GLOBAL_LOGGER_NAME = 'global';

  readonly #name: string | null;
  #level: Level | null = null;
  #filter: Filter | null = null;
  #handlers: Handler[] | undefined = [];
  #parent: Logger | null = null;
  #usesParentHandlers = true;

  protected constructor(name: string | null, bundleName: null);
  protected constructor(name: string | null) {
    super();
    this.#name = nullableStringArg(name, 'new Logger');
  }

  static get global(): Logger {
    return Logger.getGlobal();
  }

  static getGlobal(): Logger {
    return Logger.getLogger(Logger.GLOBAL_LOGGER_NAME);
  }

  static getLogger(name: string): Logger {
    let logger = (loggers ??= new Map()).get(stringArg(name, 'Logger.getLogger'));
    if (logger) return logger;
    logger = new Logger(name, null);
    if (name) logger.#adopt(name);
    else [logger.#level, logger.#handlers] = [Level.INFO, undefined];
    loggers.set(name, logger);
    return logger;
  }

  static getAnonymousLogger(): Logger {
    const logger = new Logger(null, null);
    logger.#parent = Logger.getLogger('');
    return logger;
  }

  getName(): string | null {
    return this.#name;
  }

  getParent(): Logger | null {
    return this.#parent;
  }

  setParent(parent: Logger): void {
    if (!(parent instanceof Logger)) throw badArgument(parent, 'Logger.setParent', 'a Logger');
    this.#parent = parent;
  }

  /** Null if it takes its parent's. */
  getLevel(): Level | null {
    return this.#level;
  }

  setLevel(level: Level | null): void {
    this.#level = level == null ? null : levelArg(level, 'Logger.setLevel');
  }

  isLoggable(level: Level): boolean {
    return reaches(levelArg(level, 'Logger.isLoggable'), this.#threshold());
  }

  getFilter(): Filter | null {
    return this.#filter;
  }

  setFilter(filter: Functional<Filter, 'isLoggable'> | null): void {
    this.#filter = lambda(Filter, filter ?? null);
  }

  getHandlers(): Handler[] {
    return arrayOf(Handler, [...this.#ownHandlers()]);
  }

  addHandler(handler: Handler): void {
    this.#ownHandlers().push(streamArg(handler, 'publish', 'Logger.addHandler', 'a Handler'));
  }

  removeHandler(handler: Handler | null): void {
    const index = this.#ownHandlers().findIndex((each) => equalsOf(handler, each));
    if (index >= 0) this.#ownHandlers().splice(index, 1);
  }

  getUseParentHandlers(): boolean {
    return this.#usesParentHandlers;
  }

  setUseParentHandlers(uses: boolean): void {
    this.#usesParentHandlers = booleanArg(uses, 'Logger.setUseParentHandlers');
  }

  log(record: LogRecord): void;
  /** `detail` is an exception, an array of parameters, or one parameter. */
  log(level: Level, message: Message, detail?: unknown): void;
  log(level: Level, thrown: Error | null, message: Message): void;
  log(first: LogRecord | Level, ...rest: unknown[]): void {
    if (rest.length) return this.#log(first as Level, null, null, rest);
    const record = streamArg(first as LogRecord, 'getLevel', 'Logger.log', 'a LogRecord');
    if (this.isLoggable(record.getLevel()) && (this.#filter?.isLoggable(record) ?? true)) this.#publish(record);
  }

  /** Takes an exception or an array as one parameter. */
  log$Level$String$Object(level: Level, message: string | null, parameter: unknown): void {
    this.#log(level, null, null, [message, [parameter]]);
  }

  logp(level: Level, type: string | null, method: string | null, message: Message, detail?: unknown): void;
  logp(level: Level, type: string | null, method: string | null, thrown: Error | null, message: Message): void;
  logp(level: Level, type: string | null, method: string | null, ...rest: unknown[]): void {
    this.#log(level, type, method, rest);
  }

  entering(type: string | null, method: string | null, parameters?: unknown): void {
    const isNone = arguments.length < 3 || (Array.isArray(parameters) && !parameters.length);
    const list = isNone ? [] : Array.isArray(parameters) ? parameters : [parameters];
    const message = `ENTRY${list.map((_, index) => ` {${index}}`).join('')}`;
    this.#log(Level.FINER, type, method, arguments.length < 3 ? [message] : [message, list]);
  }

  exiting(type: string | null, method: string | null, result?: unknown): void {
    this.#log(Level.FINER, type, method, arguments.length < 3 ? ['RETURN'] : ['RETURN {0}', [result]]);
  }

  throwing(type: string | null, method: string | null, thrown: Error | null): void {
    this.#log(Level.FINER, type, method, ['THROW', thrown]);
  }

  severe(message: Message): void {
    this.log(Level.SEVERE, message);
  }

  warning(message: Message): void {
    this.log(Level.WARNING, message);
  }

  info(message: Message): void {
    this.log(Level.INFO, message);
  }

  config(message: Message): void {
    this.log(Level.CONFIG, message);
  }

  fine(message: Message): void {
    this.log(Level.FINE, message);
  }

  finer(message: Message): void {
    this.log(Level.FINER, message);
  }

  finest(message: Message): void {
    this.log(Level.FINEST, message);
  }

  /** The root makes its handler when first asked, so that an earlier `System.setErr` counts. */
  #ownHandlers(): Handler[] {
    return (this.#handlers ??= [new ConsoleHandler()]);
  }

  #threshold(): Level {
    return this.#level ?? (this.#parent ? this.#parent.#threshold() : Level.INFO);
  }

  /** Takes its place between its nearest ancestor and those of that one's children that are below it. */
  #adopt(name: string): void {
    let ancestor = name;
    do ancestor = ancestor.slice(0, Math.max(0, ancestor.lastIndexOf('.')));
    while (ancestor && !loggers!.has(ancestor));
    this.#parent = Logger.getLogger(ancestor);
    for (const [otherName, other] of loggers!) {
      if (other.#parent === this.#parent && otherName.startsWith(`${name}.`)) other.#parent = this;
    }
  }

  #log(level: Level, type: string | null, method: string | null, args: readonly unknown[]): void {
    if (!this.isLoggable(level)) return;
    const record = recordOf(level, args);
    record.setLoggerName(this.#name);
    record.setSourceClassName(type);
    record.setSourceMethodName(method);
    this.log(record);
  }

  #publish(record: LogRecord): void {
    for (const handler of this.getHandlers()) handler.publish(record);
    if (this.#usesParentHandlers && this.#parent) this.#parent.#publish(record);
  }
}
