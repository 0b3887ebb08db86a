import { streamArg } from '../../io/support/streams/overloads';
import { declareClass } from '../../lang/support/classes/classInfo';
import { lambda, type Functional } from '../../lang/support/classes/interfaces';
import { JavaObject } from '../../lang/support/classes/JavaObject';
import { levelArg, reaches } from '../support/logging/levels';
import { Filter } from './Filter';
import type { Formatter } from './Formatter';
import { Level } from './Level';
import type { LogRecord } from './LogRecord';

/** Takes records from a logger, and sends them somewhere. */
export abstract class Handler extends JavaObject {
  static {
    declareClass(this, 'java.util.logging.Handler');
  }

  #level = Level.ALL;
  #filter: Filter | null = null;
  #formatter: Formatter | null = null;

  abstract publish(record: LogRecord): void;
  abstract flush(): void;
  abstract close(): void;

  getLevel(): Level {
    return this.#level;
  }

  setLevel(level: Level): void {
    this.#level = levelArg(level, 'Handler.setLevel');
  }

  getFilter(): Filter | null {
    return this.#filter;
  }

  setFilter(filter: Functional<Filter, 'isLoggable'> | null): void {
    this.#filter = lambda(Filter, filter ?? null);
  }

  getFormatter(): Formatter | null {
    return this.#formatter;
  }

  setFormatter(formatter: Formatter): void {
    this.#formatter = streamArg(formatter, 'format', 'Handler.setFormatter', 'a Formatter');
  }

  isLoggable(record: LogRecord | null): boolean {
    return !!record && reaches(record.getLevel(), this.getLevel()) && (this.getFilter()?.isLoggable(record) ?? true);
  }
}
