// Times DecimalFormat against a reused Intl.NumberFormat, after checking that both print the same text.
// Usage: npm run bench:text
const assert = require('node:assert');
require('javalib/locales');
const { BigDecimal, Locale, NumberFormat, RoundingMode } = require('javalib');

const COUNT = 2000;
const ROUNDS = 41;

let seed = 25;
const digit = () => (seed = (seed * 48271) % 2147483647) % 10;
const digits = (count) => Array.from({ length: count }, digit).join('');

/** @type {(most: number, places: number) => string[]} One in five is negative. None is a tie, whose double Intl misreads. */
const amounts = (most, places) =>
  Array.from({ length: COUNT }, (_, index) => {
    const whole = `${index % 5 ? '' : '-'}${1 + (digit() % 9)}${digits(index % most)}`;
    return places ? `${whole}.${digits(places - 1)}${places > 2 ? 7 : digit()}` : whole;
  });

// How each side holds an amount. Intl takes a decimal string exactly, and is spared the cost of making it.
const decimals = [(text) => new BigDecimal(text), String];
const decimalsAndDoubles = [decimals[0], Number];
const doubles = [Number, Number];
const longs = [BigInt, BigInt];
const thirds = [(text) => text / 3, (text) => text / 3];

const money = (tag, currency) => [
  NumberFormat.getCurrencyInstance(Locale.forLanguageTag(tag)),
  new Intl.NumberFormat(tag, { style: 'currency', currency, roundingMode: 'halfEven' }),
];
const english = (factory, options) => [
  NumberFormat[factory](Locale.US),
  new Intl.NumberFormat('en-US', { ...options, roundingMode: 'halfEven' }),
];
const compact = () => {
  const format = NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT);
  format.setRoundingMode(RoundingMode.DOWN);
  return [
    format,
    new Intl.NumberFormat('en-US', { notation: 'compact', maximumFractionDigits: 0, roundingMode: 'trunc' }),
  ];
};

// Java code often makes a format for each number. Intl is still reused here.
const afresh = () => [
  { format: (value) => NumberFormat.getCurrencyInstance(Locale.US).format(value) },
  money('en-US', 'USD')[1],
];

const CASES = [
  ['price, BigDecimal', money('en-US', 'USD'), amounts(7, 2), decimals],
  ['price, BigDecimal against a double', money('en-US', 'USD'), amounts(7, 2), decimalsAndDoubles],
  ['price, double', money('en-US', 'USD'), amounts(7, 2), doubles],
  ['price in German, BigDecimal', money('de-DE', 'EUR'), amounts(7, 2), decimals],
  ['price in Arabic digits, BigDecimal', money('ar-EG', 'EGP'), amounts(7, 2), decimals],
  ['price to round, BigDecimal', money('en-US', 'USD'), amounts(7, 6), decimals],
  ['price to round, double of 17 digits', money('en-US', 'USD'), amounts(7, 2), thirds],
  ['price, with a new format each time', afresh(), amounts(7, 2), decimals],
  ['up to 40 digits, BigDecimal', money('en-US', 'USD'), amounts(30, 10), decimals],
  ['integer, long', english('getIntegerInstance'), amounts(18, 0), longs],
  ['percent, double', english('getPercentInstance', { style: 'percent' }), amounts(1, 4), doubles],
  ['compact, long', compact(), amounts(12, 0), longs],
  ['compact, double', compact(), amounts(12, 0), doubles],
];

function nanosecondsEach(format, values) {
  const start = performance.now();
  // Reading a character makes the engine finish a string that it has only joined.
  for (const value of values) seed ^= format.format(value).charCodeAt(1);
  return ((performance.now() - start) * 1e6) / values.length;
}

const runs = CASES.map(([name, formats, texts, makers]) => {
  const sides = formats.map((format, side) => ({ format, values: texts.map((text) => makers[side](text)), times: [] }));
  const [ours, theirs] = sides.map(({ format, values }) => values.map((value) => format.format(value)));
  assert.deepStrictEqual(ours, theirs, `${name} prints differently`);
  return { name, sides };
});

// The cases take turns in one process, so that none gets code that was compiled for it alone.
for (let round = 0; round < ROUNDS; round++)
  for (const { format, values, times } of runs.flatMap(({ sides }) => sides))
    times.push(nanosecondsEach(format, values));

console.log(
  `Node ${process.versions.node}, ICU ${process.versions.icu}; nanoseconds for one number, in the best of ${ROUNDS} rounds`,
);
console.table(
  Object.fromEntries(
    runs.map(({ name, sides }) => {
      const [ours, theirs] = sides.map(({ times }) => Math.min(...times));
      return [name, { javalib: Math.round(ours), Intl: Math.round(theirs), speed: Number((theirs / ours).toFixed(1)) }];
    }),
  ),
);
