// The seeded operands of the whole table, as text, so that each library reads the same values.
const { Random } = require('javalib');

/** @typedef {{ a: string, b: string }} Pair */

const COUNT = 1024;

/** The least and most digits of each size, and its largest scale. */
const SIZES = {
  '2–12 digits': [2, 12, 6],
  '16–35 digits': [16, 35, 18],
  '120–240 digits': [120, 240, 60],
};

const random = new Random(2025);

/** @type {(least: number, most: number, mostPlaces: number) => string} Of either sign, and never zero. */
function decimal(least, most, mostPlaces) {
  const length = random.nextInt(least, most + 1);
  const places = random.nextInt(mostPlaces + 1);
  const digits = Array.from({ length }, (_, at) => random.nextInt(at ? 0 : 1, 10))
    .join('')
    .padStart(places + 1, '0');
  const sign = random.nextInt(4) ? '' : '-';
  return sign + (places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
}

/** @type {Record<string, Pair[]>} Through JSON, so that the strings are in one piece, like those an application gets. */
module.exports = Object.fromEntries(
  Object.entries(SIZES).map(([size, range]) => [
    size,
    JSON.parse(JSON.stringify(Array.from({ length: COUNT }, () => ({ a: decimal(...range), b: decimal(...range) })))),
  ]),
);
