import { civilDate, floorMod, lenientDayNumber } from './days';
import { DAY, zoneOffsetAt, zoneOffsetOnWall } from './hostZone';

/** A date and a time of day. On the way to an instant, any of them may be beyond its range. */
export interface WallTime {
  /** Astronomical: 0 is 1 BC. */
  year: number;
  month: number;
  day: number;
  hours: number;
  minutes: number;
  seconds: number;
  millis: number;
}

export interface FullWallTime extends WallTime {
  /** 0 is Sunday. */
  weekday: number;
}

const BIG_DAY = 86_400_000n;

export const MONTH_NAMES = 'January February March April May June July August September October November December';
export const WEEKDAY_NAMES = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';

export const shortName = (names: string, index: number): string => names.split(' ')[index].slice(0, 3);
export const twoDigits = (value: number): string => `${value}`.padStart(2, '0');
export const yearOfEra = ({ year }: WallTime): number => (year > 0 ? year : 1 - year);
export const clockText = (time: WallTime): string => [time.hours, time.minutes, time.seconds].map(twoDigits).join(':');

export function wallTimeAt(instant: bigint, offset = zoneOffsetAt(Number(instant))): FullWallTime {
  const rest = Number(instant % BIG_DAY) + offset;
  const days = Number(instant / BIG_DAY) + Math.floor(rest / DAY);
  const time = floorMod(rest, DAY);
  const [year, month, day] = civilDate(days);
  return {
    year,
    month,
    day,
    hours: Math.floor(time / 3_600_000),
    minutes: Math.floor(time / 60_000) % 60,
    seconds: Math.floor(time / 1000) % 60,
    millis: time % 1000,
    weekday: floorMod(days + 4, 7),
  };
}

/** `time` is in milliseconds, and in the host's zone unless an offset is given. The result wraps as a `long` does. */
export function instantOnDay(days: number, time: number, offset?: number): bigint {
  const local = BigInt.asIntN(64, BigInt(days) * BIG_DAY + BigInt(time));
  return BigInt.asIntN(64, local - BigInt(offset ?? zoneOffsetOnWall(Number(local))));
}

export function instantOf(wall: WallTime, offset?: number): bigint {
  const time = ((wall.hours * 60 + wall.minutes) * 60 + wall.seconds) * 1000 + wall.millis;
  const days = lenientDayNumber([wall.year, wall.month, wall.day + Math.floor(time / DAY)]);
  return instantOnDay(days, floorMod(time, DAY), offset);
}

/** As in 'Jan 1, 1970' and '12:00:00', with 'AM' or 'PM'. */
export const americanText = (time: WallTime, day: string): [date: string, clock: string, half: string] => [
  `${shortName(MONTH_NAMES, time.month)} ${day}, ${yearOfEra(time)}`,
  `${time.hours % 12 || 12}${clockText(time).slice(2)}`,
  time.hours < 12 ? 'AM' : 'PM',
];
