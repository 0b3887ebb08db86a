import type { LongLike } from '../internal/types';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { longArg, nullableStringArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { Date as UtilDate } from '../util/Date';
import { noSuchField, parseSqlDate, sqlDateText } from './support/dateText';

/** SQL's DATE. It holds an instant as its parent does, but refuses to tell or change the time of day. */
export class Date extends UtilDate {
  static {
    declareClass(this, 'java.sql.Date');
  }

  constructor(millis: LongLike);
  constructor(year: number, month: number, day: number);
  constructor(...args: unknown[]) {
    super(...((args.length === 3 ? args : [longArg(args[0], 'new Date')]) as [bigint]));
  }

  /** Reads yyyy-[m]m-[d]d. */
  static override valueOf(text: string): Date {
    const fields = parseSqlDate(nullableStringArg(text, 'Date.valueOf') ?? '');
    if (!fields) throw new IllegalArgumentException();
    return new Date(...fields);
  }

  override getHours(): number {
    return noSuchField();
  }

  override getMinutes(): number {
    return noSuchField();
  }

  override getSeconds(): number {
    return noSuchField();
  }

  override setHours(hours: number): void;
  override setHours(): void {
    noSuchField();
  }

  override setMinutes(minutes: number): void;
  override setMinutes(): void {
    noSuchField();
  }

  override setSeconds(seconds: number): void;
  override setSeconds(): void {
    noSuchField();
  }

  /** As in Java, a year keeps only its last four digits. */
  override toString(): string {
    return sqlDateText(this.$wall()).slice(-10);
  }
}
