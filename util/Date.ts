import { floorMod } from '../internal/calendar/days';
import { zoneNameAt, zoneOffsetAt } from '../internal/calendar/hostZone';
import {
  americanText,
  clockText,
  instantOf,
  MONTH_NAMES,
  shortName,
  twoDigits,
  wallTimeAt,
  WEEKDAY_NAMES,
  yearOfEra,
  type FullWallTime,
  type WallTime,
} from '../internal/calendar/wallTime';
import { hash as longHash } from '../internal/longBits';
import type { long, LongLike } from '../internal/types';
import { badArgument, badCount, intArg, longArg, nullableStringArg } from '../lang/support/arguments/arguments';
import { COMPARABLE, declareClass, SERIALIZABLE } from '../lang/support/classes/classInfo';
import { compareValues, notComparable } from '../lang/support/classes/comparison';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { parseDate } from './support/dates/parseDate';
import { blankOfSameClass } from './support/subclassCopy';

const NAME = 'java.util.Date';

function wallTimeArgs(args: readonly unknown[], method: string): WallTime {
  const [year, month, day, hours = 0, minutes = 0, seconds = 0] = args.map((each) => intArg(each, method));
  return {
    year: (year + 1900 + Math.floor(month / 12)) | 0,
    month: floorMod(month, 12),
    day,
    hours,
    minutes,
    seconds,
    millis: 0,
  };
}

function dateArg(value: unknown, method: string): Date {
  if (!(value instanceof Date)) throw badArgument(value, method, 'a java.util.Date');
  return value;
}

/**
 * An instant, to the millisecond. Its fields are in the host's time zone, and in the Julian calendar before 15 October
 * 1582. A year counts from 1900 and a month from 0.
 */
export class Date extends JavaObject {
  static {
    declareClass(this, NAME, SERIALIZABLE, 'java.lang.Cloneable', COMPARABLE);
  }

  private $millis: bigint;
  /** What the setters have changed. As in Java it is resolved on the next read, so setting 31 February, then 1, works. */
  #pending: WallTime | undefined;

  constructor(millisOrText?: LongLike | string);
  constructor(year: number, month: number, day: number);
  constructor(year: number, month: number, day: number, hours: number, minutes: number, seconds?: number);
  constructor(...args: unknown[]) {
    super();
    const method = 'new Date';
    const [first] = args;
    if (args.length === 2 || args.length === 4 || args.length > 6)
      throw badCount(args.length, method, '0, 1, 3, 5 or 6');
    if (args.length > 1) this.$millis = instantOf(wallTimeArgs(args, method));
    else if (!args.length) this.$millis = BigInt(globalThis.Date.now());
    else this.$millis = typeof first === 'string' || first == null ? parseDate(first ?? '') : longArg(first, method);
  }

  static UTC(year: number, month: number, day: number, hours: number, minutes: number, seconds: number): long {
    return instantOf(wallTimeArgs([year, month, day, hours, minutes, seconds], 'Date.UTC'), 0);
  }

  /** Reads what `toString`, `toGMTString` and mail headers give, such as 'Sat, 12 Aug 1995 13:30:00 GMT+0430'. */
  static parse(text: string): long {
    return parseDate(nullableStringArg(text, 'Date.parse') ?? '');
  }

  getTime(): long {
    return this.$instant();
  }

  setTime(millis: LongLike): void {
    this.$millis = longArg(millis, 'Date.setTime');
    this.#pending = undefined;
  }

  getYear(): number {
    return yearOfEra(this.$wall()) - 1900;
  }

  setYear(year: number): void {
    this.#change('year', (intArg(year, 'Date.setYear') + 1900) | 0);
  }

  getMonth(): number {
    return this.$wall().month;
  }

  setMonth(month: number): void {
    const wanted = intArg(month, 'Date.setMonth');
    this.#change('month', floorMod(wanted, 12));
    this.#pending!.year = (this.#pending!.year + Math.floor(wanted / 12)) | 0;
  }

  getDate(): number {
    return this.$wall().day;
  }

  setDate(day: number): void {
    this.#change('day', intArg(day, 'Date.setDate'));
  }

  /** The day of the week, where 0 is Sunday. */
  getDay(): number {
    return this.$wall().weekday;
  }

  getHours(): number {
    return this.$wall().hours;
  }

  setHours(hours: number): void {
    this.#change('hours', intArg(hours, 'Date.setHours'));
  }

  getMinutes(): number {
    return this.$wall().minutes;
  }

  setMinutes(minutes: number): void {
    this.#change('minutes', intArg(minutes, 'Date.setMinutes'));
  }

  getSeconds(): number {
    return this.$wall().seconds;
  }

  setSeconds(seconds: number): void {
    this.#change('seconds', intArg(seconds, 'Date.setSeconds'));
  }

  /** The minutes to add to the local time to get UTC. */
  getTimezoneOffset(): number {
    return (-zoneOffsetAt(Number(this.$instant())) / 60_000) | 0;
  }

  before(other: Date): boolean {
    return this.$comparable() < dateArg(other, 'Date.before').$comparable();
  }

  after(other: Date): boolean {
    return this.$comparable() > dateArg(other, 'Date.after').$comparable();
  }

  compareTo(other: Date): number {
    if (!(other instanceof Date)) throw notComparable(other, NAME);
    return compareValues(this.$comparable(), other.$comparable());
  }

  clone(): Date {
    const copy = blankOfSameClass(this, Date);
    copy.#pending = this.#pending && { ...this.#pending };
    return copy;
  }

  override equals(other: unknown): boolean {
    return other instanceof Date && this.getTime() === other.getTime();
  }

  override hashCode(): number {
    return longHash(BigInt(this.getTime()));
  }

  /** As in 'Thu Jan 01 00:00:00 UTC 1970'. */
  override toString(): string {
    const time = this.$wall();
    const day = `${shortName(WEEKDAY_NAMES, time.weekday)} ${shortName(MONTH_NAMES, time.month)} ${twoDigits(time.day)}`;
    return `${day} ${clockText(time)} ${zoneNameAt(Number(this.$millis))} ${yearOfEra(time)}`;
  }

  toGMTString(): string {
    const time = wallTimeAt(BigInt(this.getTime()), 0);
    return `${time.day} ${shortName(MONTH_NAMES, time.month)} ${yearOfEra(time)} ${clockText(time)} GMT`;
  }

  /** Always as in the United States. */
  override toLocaleString(): string {
    const time = this.$wall();
    const [date, clock, half] = americanText(time, `${time.day}`);
    return `${date}, ${clock}\u202f${half}`;
  }

  /** @internal */
  $instant(): bigint {
    if (this.#pending) this.$millis = instantOf(this.#pending);
    this.#pending = undefined;
    return this.$millis;
  }

  /** @internal */
  $wall(): FullWallTime {
    return wallTimeAt(this.$instant());
  }

  /** @internal Comparing leaves the setters' changes pending. */
  $comparable(): bigint {
    if (this.constructor !== Date) return BigInt(this.getTime());
    return this.#pending ? instantOf(this.#pending) : this.$millis;
  }

  #change(field: keyof WallTime, value: number): void {
    (this.#pending ??= wallTimeAt(this.$millis))[field] = value;
  }
}
