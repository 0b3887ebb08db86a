// The host's time zone, which is to JavaScript what the default time zone is to Java.

export const DAY = 86_400_000;

const YEAR_1900 = -2_208_988_800_000;
/** The Gregorian calendar repeats itself, weekdays and all, after 400 years. */
const CYCLE = 146_097 * DAY;

/** An instant that JavaScript's Date can hold, at which the zone's rules are the same. */
const withinRange = (millis: number): number => (millis > 3 * CYCLE ? 2 * CYCLE + (millis % CYCLE) : millis);

function hostOffset(millis: number): number {
  const date = new Date(millis);
  // getTimezoneOffset would drop the seconds that some old offsets have.
  const day = Date.UTC(date.getFullYear(), date.getMonth(), date.getDate());
  return (
    day + ((date.getHours() * 60 + date.getMinutes()) * 60 + date.getSeconds()) * 1000 + date.getMilliseconds() - millis
  );
}

/** An instant in winter and one in summer, in a year when the zone's latest rules hold. */
const settledSeasons = (): number[] =>
  [Date.UTC(2100, 0), Date.UTC(2100, 6)].sort((a, b) => hostOffset(a) - hostOffset(b));

/** Java gives today's standard offset to all times before 1900. */
const ruledInstant = (millis: number): number => (millis < YEAR_1900 ? settledSeasons()[0] : withinRange(millis));

/** What to add to an instant to get the time on the wall, in milliseconds. */
export const zoneOffsetAt = (millis: number): number => hostOffset(ruledInstant(millis));

/** The offset for a time on the wall. One that occurs twice is the later; one that is skipped has the earlier offset. */
export function zoneOffsetOnWall(wall: number): number {
  const later = zoneOffsetAt(wall + DAY);
  return zoneOffsetAt(wall - later) === later ? later : zoneOffsetAt(wall - DAY);
}

/** The abbreviation that English has for the zone in any of its regions, or else one like 'GMT+05:45'. */
export function zoneNameAt(millis: number): string {
  const offset = zoneOffsetAt(millis);
  // As in Java, every time has one of today's two names.
  const [winter, summer] = settledSeasons();
  const named = offset >= hostOffset(summer) ? summer : winter;
  if (typeof Intl === 'object') {
    for (const locale of ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-CA', 'en-ZA', 'en-SG']) {
      const parts = new Intl.DateTimeFormat(locale, { timeZoneName: 'short' }).formatToParts(named);
      const name = parts.find((part) => part.type === 'timeZoneName')?.value ?? '';
      if (/^[A-Z]+$/.test(name)) return name;
    }
  }
  return offset ? `GMT${offset < 0 ? '-' : '+'}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}` : 'GMT';
}
