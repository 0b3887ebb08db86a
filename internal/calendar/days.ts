// Days since 1 January 1970, in the Julian calendar until 4 October 1582 and the Gregorian from the next day, the 15th.
// Years are astronomical, so year 0 is 1 BC. Months count from 0.

export const FIRST_GREGORIAN_DAY = -141427;

export type CivilDate = [year: number, month: number, day: number];

export const floorMod = (value: number, divisor: number): number => value - divisor * Math.floor(value / divisor);

/** A month or a day beyond its range carries over. Years are counted from March, so that a leap day comes last. */
export function dayNumber([year, month, day]: CivilDate, isGregorian: boolean): number {
  const years = year + Math.floor((month - 2) / 12);
  const julian =
    365 * years + Math.floor(years / 4) + Math.floor((153 * floorMod(month - 2, 12) + 2) / 5) + day - 719471;
  return isGregorian ? julian + 2 - Math.floor(years / 100) + Math.floor(years / 400) : julian;
}

export function civilDate(days: number, isGregorian = days >= FIRST_GREGORIAN_DAY): CivilDate {
  // The estimate is never low, and at most two years high.
  let year = 1971 + Math.floor(days / (isGregorian ? 365.2425 : 365.25));
  while (dayNumber([year, 0, 1], isGregorian) > days) year--;
  let month = Math.min(11, Math.floor((days - dayNumber([year, 0, 1], isGregorian)) / 28));
  while (dayNumber([year, month, 1], isGregorian) > days) month--;
  return [year, month, days - dayNumber([year, month, 1], isGregorian) + 1];
}

/** The day that `java.util.Date` takes a date for, whose month and day may be far beyond their ranges. */
export function lenientDayNumber(date: CivilDate): number {
  const [year] = date;
  const isGregorian = year >= 1582;
  const days = dayNumber(date, isGregorian);
  if (year === 1582) return days >= FIRST_GREGORIAN_DAY ? days : dayNumber(date, false);
  // A date that carries over into the other calendar's time keeps its year, month and day there.
  return days >= FIRST_GREGORIAN_DAY === isGregorian ? days : dayNumber(civilDate(days, isGregorian), !isGregorian);
}
