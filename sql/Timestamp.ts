import { clockText } from '../internal/calendar/wallTime';
import { badNanos, badTimestamp, nullTimestamp } from '../internal/messages/utilities';
import { trimControls } from '../internal/trimControls';
import type { long, LongLike } from '../internal/types';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { intArg, longArg, stringArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { compareValues, notComparable } from '../lang/support/classes/comparison';
import { Date } from '../util/Date';
import { parseField, parseSqlDate, splitSqlTime, sqlDateText } from './support/dateText';

function nanosArg(value: unknown, method: string): number {
  const nanos = intArg(value, method);
  if (nanos < 0 || nanos > 999_999_999) throw new IllegalArgumentException(badNanos);
  return nanos;
}

function malformed(): never {
  throw new IllegalArgumentException(badTimestamp);
}

/** SQL's TIMESTAMP. Its parent holds the whole seconds, and it holds the nanoseconds. */
export class Timestamp extends Date {
  static {
    declareClass(this, 'java.sql.Timestamp');
  }

  private $nanos = 0;

  constructor(millis: LongLike);
  constructor(year: number, month: number, day: number, hours: number, minutes: number, seconds: number, nanos: number);
  constructor(...args: unknown[]) {
    super(...((args.length === 7 ? args.slice(0, 6) : [0n]) as [bigint]));
    if (args.length === 7) this.$nanos = nanosArg(args[6], 'new Timestamp');
    else Timestamp.prototype.setTime.call(this, longArg(args[0], 'new Timestamp'));
  }

  /** Reads yyyy-[m]m-[d]d hh:mm:ss[.f...]. */
  static override valueOf(text: string): Timestamp {
    if (text == null) throw new IllegalArgumentException(nullTimestamp);
    const parts = /^([^ ]*) ([^]*)$/.exec(trimControls(stringArg(text, 'Timestamp.valueOf'))) ?? malformed();
    const date = parseSqlDate(parts[1]) ?? malformed();
    const [hourText, minuteText, rest] = splitSqlTime(parts[2]) ?? malformed();
    const [hours, minutes] = [hourText, minuteText].map(parseField);
    const point = rest.indexOf('.');
    if (point === rest.length - 1) malformed();
    const seconds = parseField(point < 0 ? rest : rest.slice(0, point));
    const fraction = point < 0 ? '0' : rest.slice(point + 1);
    if (fraction.length > 9 || !/^\p{Nd}/u.test(fraction)) malformed();
    return new Timestamp(...date, hours, minutes, seconds, parseField(fraction) * 10 ** (9 - fraction.length));
  }

  override getTime(): long {
    return BigInt.asIntN(64, this.$instant() + BigInt(Math.floor(this.$nanos / 1e6)));
  }

  override setTime(millis: LongLike): void {
    const instant = longArg(millis, 'Timestamp.setTime');
    const rest = ((instant % 1000n) + 1000n) % 1000n;
    super.setTime(BigInt.asIntN(64, instant - rest));
    this.$nanos = Number(rest) * 1e6;
  }

  getNanos(): number {
    return this.$nanos;
  }

  setNanos(nanos: number): void {
    this.$nanos = nanosArg(nanos, 'Timestamp.setNanos');
  }

  /** Against another Timestamp the nanoseconds count. */
  override before(other: Date): boolean {
    return other instanceof Timestamp ? this.compareTo(other) < 0 : super.before(other);
  }

  override after(other: Date): boolean {
    return other instanceof Timestamp ? this.compareTo(other) > 0 : super.after(other);
  }

  override compareTo(other: Date): number {
    if (!(other instanceof Date)) throw notComparable(other, 'java.util.Date');
    const theirs = other instanceof Timestamp ? other : new Timestamp(other.getTime());
    return compareValues(this.$comparable(), theirs.$comparable()) || compareValues(this.$nanos, theirs.$nanos);
  }

  /** No other kind of Date is equal to a Timestamp. */
  override equals(other: unknown): boolean {
    return other instanceof Timestamp && this.compareTo(other) === 0;
  }

  override toString(): string {
    const time = this.$wall();
    const fraction = `${this.$nanos}`.padStart(9, '0').replace(/0+$/, '') || '0';
    return `${sqlDateText(time)} ${clockText(time)}.${fraction}`;
  }
}
