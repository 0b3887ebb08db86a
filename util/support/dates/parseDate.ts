// `Date.parse`. The text is a loose series of numbers and words, and each number's role follows from what is around it.
import { dayNumber, floorMod } from '../../../internal/calendar/days';
import { instantOnDay, MONTH_NAMES, WEEKDAY_NAMES, type WallTime } from '../../../internal/calendar/wallTime';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';

const ZONE_HOURS: Readonly<Record<string, number>> = {
  gmt: 0,
  ut: 0,
  utc: 0,
  est: -5,
  edt: -4,
  cst: -6,
  cdt: -5,
  mst: -7,
  mdt: -6,
  pst: -8,
  pdt: -7,
};

type Parts = Partial<WallTime> & { offsetMinutes?: number };

function refuse(): never {
  throw new IllegalArgumentException();
}

/** `mark` is the punctuation before the number, and `next` the character after it, or '' at the end. */
function takeNumber(parts: Parts, value: number, mark: string, next: string): void {
  const isFollowedByBreak = next <= ' ' || next === ',';
  if (mark === '+' || (mark === '-' && parts.year !== undefined)) {
    if (parts.offsetMinutes) refuse();
    const minutes = value < 24 ? value * 60 : (value % 100) + Math.trunc(value / 100) * 60;
    parts.offsetMinutes = mark === '+' ? minutes : -minutes;
  } else if (value >= 70) {
    if (parts.year !== undefined || !(isFollowedByBreak || next === '/')) refuse();
    parts.year = value;
  } else if (next === ':') parts[firstFree(parts, 'hours', 'minutes') ?? refuse()] = value;
  else if (next === '/') {
    const field = firstFree(parts, 'month', 'day') ?? refuse();
    parts[field] = field === 'month' ? value - 1 : value;
  } else if (!isFollowedByBreak && next !== '-') refuse();
  else if (isSet(parts.hours) && !isSet(parts.seconds)) parts[firstFree(parts, 'minutes', 'seconds')!] = value;
  else if (!isSet(parts.day)) parts.day = value;
  else if (isSet(parts.month) && !isSet(parts.year)) parts.year = value;
  else refuse();
}

const isSet = (value: number | undefined): value is number => value !== undefined && value >= 0;

const firstFree = (parts: Parts, ...fields: (keyof WallTime)[]): keyof WallTime | undefined =>
  fields.find((field) => !isSet(parts[field]));

/** A word of two letters or more stands for the last name that starts with it. */
function takeWord(parts: Parts, word: string): void {
  const months = MONTH_NAMES.toLowerCase().split(' ');
  const names = ['am', 'pm', ...WEEKDAY_NAMES.toLowerCase().split(' '), ...months, ...Object.keys(ZONE_HOURS)];
  const name = (word.length > 1 && names.reverse().find((each) => each.startsWith(word))) || refuse();
  if (name === 'am' || name === 'pm') {
    if (!parts.hours || parts.hours > 12) refuse();
    parts.hours = (parts.hours % 12) + (name === 'pm' ? 12 : 0);
  } else if (months.includes(name)) parts[firstFree(parts, 'month') ?? refuse()] = months.indexOf(name);
  else if (name in ZONE_HOURS) parts.offsetMinutes = ZONE_HOURS[name] * 60;
}

export function parseDate(text: string): bigint {
  const parts: Parts = {};
  let [mark, depth] = ['', 0];
  for (const { 0: token, index } of text.matchAll(/\d+|[a-zA-Z]+|[^]/g)) {
    if (depth || token === '(') depth += token === '(' ? 1 : token === ')' ? -1 : 0;
    else if ('/:+-'.includes(token)) mark = token;
    else if (token > ' ' && token !== ',') {
      if (/\d/.test(token)) {
        const value = [...token].reduce((sum, digit) => (sum * 10 + Number(digit)) | 0, 0);
        takeNumber(parts, value, mark, text.charAt(index + token.length));
      } else takeWord(parts, token.toLowerCase());
      mark = '';
    }
  }
  const { year, month, day, hours = 0, minutes = 0, seconds = 0, offsetMinutes } = parts;
  if (year === undefined || !isSet(month) || !isSet(day)) refuse();
  // A year of two digits lies from 80 years before this one to 19 after.
  const earliest = new Date().getFullYear() - 80;
  const fullYear = year < 100 ? earliest + floorMod(year - earliest, 100) : year;
  const offset = offsetMinutes === undefined ? undefined : Math.imul(offsetMinutes, 60_000);
  // Unlike the constructors, this takes all of 1582 as Gregorian.
  const days = dayNumber([fullYear, month, day], fullYear >= 1582);
  return instantOnDay(days, ((hours * 60 + minutes) * 60 + seconds) * 1000, offset);
}
