// Generated from JDK 25 by `node scripts/locales/generate.js`. The locale data is that of CLDR 47, © Unicode, Inc.,
// under the licence in docs/unicode-licence.md.

/** Short compact patterns: the root locale's, then English. */
export const BUILT_IN_SHORT: readonly string[] = [
  '|||{other:0K}|{other:00K}|{other:000K}|{other:0M}|{other:00M}|{other:000M}|{other:0G}|{other:00G}|{other:000G}|{other:0T}|{other:00T}|{other:000T}',
  '|||{one:0K other:0K}|{one:00K other:00K}|{one:000K other:000K}|{one:0M other:0M}|{one:00M other:00M}|{one:000M other:000M}|{one:0B other:0B}|{one:00B other:00B}|{one:000B other:000B}|{one:0T other:0T}|{one:00T other:00T}|{one:000T other:000T}',
];

/** Long compact patterns: the root locale's, then English. */
export const BUILT_IN_LONG: readonly string[] = [
  '|||{other:0K}|{other:00K}|{other:000K}|{other:0M}|{other:00M}|{other:000M}|{other:0G}|{other:00G}|{other:000G}|{other:0T}|{other:00T}|{other:000T}',
  "|||{one:0' 'thousand other:0' 'thousand}|{one:00' 'thousand other:00' 'thousand}|{one:000' 'thousand other:000' 'thousand}|{one:0' 'million other:0' 'million}|{one:00' 'million other:00' 'million}|{one:000' 'million other:000' 'million}|{one:0' 'billion other:0' 'billion}|{one:00' 'billion other:00' 'billion}|{one:000' 'billion other:000' 'billion}|{one:0' 'trillion other:0' 'trillion}|{one:00' 'trillion other:00' 'trillion}|{one:000' 'trillion other:000' 'trillion}",
];

/** Plural rules: the root locale's, then English. */
export const BUILT_IN_PLURALS: readonly string[] = ['', 'one:i = 1 and v = 0'];
