import { clockText } from '../internal/calendar/wallTime';
import type { LongLike } from '../internal/types';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { longArg, nullableStringArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { Date } from '../util/Date';
import { noSuchField, parseField, splitSqlTime } from './support/dateText';

/** SQL's TIME: an instant on 1 January 1970, which refuses to tell or change its date. */
export class Time extends Date {
  static {
    declareClass(this, 'java.sql.Time');
  }

  constructor(millis: LongLike);
  constructor(hours: number, minutes: number, seconds: number);
  constructor(...args: unknown[]) {
    super(...((args.length === 3 ? [70, 0, 1, ...args] : [longArg(args[0], 'new Time')]) as [bigint]));
  }

  /** Reads hh:mm:ss. */
  static override valueOf(text: string): Time {
    const fields = splitSqlTime(nullableStringArg(text, 'Time.valueOf') ?? '');
    if (!fields?.[0]) throw new IllegalArgumentException();
    return new Time(...(fields.map(parseField) as [number, number, number]));
  }

  override getYear(): number {
    return noSuchField();
  }

  override getMonth(): number {
    return noSuchField();
  }

  override getDay(): number {
    return noSuchField();
  }

  override getDate(): number {
    return noSuchField();
  }

  override setYear(year: number): void;
  override setYear(): void {
    noSuchField();
  }

  override setMonth(month: number): void;
  override setMonth(): void {
    noSuchField();
  }

  override setDate(day: number): void;
  override setDate(): void {
    noSuchField();
  }

  override toString(): string {
    return clockText(this.$wall());
  }
}
