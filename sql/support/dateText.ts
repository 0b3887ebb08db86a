// The escape formats of JDBC: yyyy-[m]m-[d]d and hh:mm:ss.
import { twoDigits, yearOfEra, type WallTime } from '../../internal/calendar/wallTime';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { INT, parseAny } from '../../lang/support/boxes/integerText';

export const parseField = (text: string): number => parseAny(INT, true, [text, 0, text.length, 10], 'valueOf');

/** The arguments of a Date's constructor: the year from 1900, the month from 0 and the day. Undefined if ill-formed. */
export function parseSqlDate(text: string): [number, number, number] | undefined {
  const fields = /^([^-]{4})-([^-]{1,2})-([^]{1,2})$/.exec(text)?.slice(1).map(parseField);
  if (!fields) return undefined;
  const [year, month, day] = fields;
  return month >= 1 && month <= 12 && day >= 1 && day <= 31 ? [year - 1900, month - 1, day] : undefined;
}

/** The text of the hours, the minutes and the seconds. Undefined if ill-formed. */
export const splitSqlTime = (text: string): string[] | undefined => /^([^:]*):([^:]*):([^]+)$/.exec(text)?.slice(1);

export const sqlDateText = (time: WallTime): string =>
  `${`${yearOfEra(time)}`.padStart(4, '0')}-${twoDigits(time.month + 1)}-${twoDigits(time.day)}`;

/** What a `java.sql.Date` does when asked for its time of day, and a Time for its date. */
export function noSuchField(): never {
  throw new IllegalArgumentException();
}
