// The seeded input of every workload, as rows of text, so that each library and the JDK read the same values.
const { BigDecimal, BigInteger, MathContext, Random } = require('javalib');

/** @typedef {string[]} Row */

const random = new Random(2025);

/** @type {(count: number, make: () => Row) => Row[]} */
const rows = (count, make) => Array.from({ length: count }, make);

/** @type {(count: number, make: () => string) => Row[]} */
function distinctRows(count, make) {
  const texts = new Set();
  while (texts.size < count) texts.add(make());
  return Array.from(texts, (text) => [text]);
}

/** @type {(count: number) => string} No leading zero. */
const digits = (count) => Array.from({ length: count }, (_, at) => random.nextInt(at ? 0 : 1, 10)).join('');

/** @type {(count: number) => string} */
const fraction = (count) => `.${digits(count + 1).slice(1)}`;

/** @type {() => string} From 1.00 to 99999.99, with each length as likely. */
const price = () => digits(random.nextInt(1, 6)) + fraction(2);

/** @type {() => string} */
const rate = () => random.nextInt(2) + fraction(random.nextInt(3, 5));

/** @type {(bits: number) => string} */
const integer = (bits) => `${new BigInteger(bits, random).setBit(bits - 1).setBit(0)}`;

/** @type {(result: BigDecimal) => string} For the libraries that round to places: how many make 34 digits here. */
const placesOf = (result) => `${34 - result.precision() + result.scale()}`;

/** @type {() => Row} */
function division() {
  const [a, b] = [price(), price()];
  return [a, b, placesOf(new BigDecimal(a).divide(new BigDecimal(b), MathContext.DECIMAL128))];
}

/** @type {() => Row} */
function root() {
  const value = price();
  return [value, placesOf(new BigDecimal(value).sqrt(MathContext.DECIMAL128))];
}

/** @type {() => Row} */
function coprimes() {
  const [a, b] = [integer(4095), integer(4096)];
  return new BigInteger(a).gcd(new BigInteger(b)).equals(BigInteger.ONE) ? [a, b] : coprimes();
}

/** @type {() => Row} A seed, and the odd number at which `probablePrime` starts to search for that seed. */
function primeSearch() {
  const seed = random.nextInt();
  return [`${seed}`, `${new BigInteger(2048, new Random(seed)).setBit(2047).setBit(0)}`];
}

/** @type {() => string} Of every length from 1 to 19 digits, and of both signs. */
const long = () => `${random.nextLong() >> BigInt(random.nextInt(61))}`;

// V8 remembers the text of up to 16,384 numbers, so the workloads that print use many more than that.
/** @type {Record<string, Row[]>} */
module.exports = {
  money: rows(10_000, () => [price(), rate()]),
  bigMoney: rows(10_000, () => [digits(23) + fraction(2), rate()]),
  text: distinctRows(100_000, price),
  sort: rows(10_000, () => [price()]),
  divide: rows(2000, division),
  sqrt: rows(500, root),
  parseLong: distinctRows(100_000, long),
  printLong: distinctRows(100_000, long),
  add: rows(2000, () => [integer(256), integer(256)]),
  multiply: rows(2000, () => [integer(256), integer(256)]),
  quotient: rows(2000, () => [integer(256), integer(128)]),
  modPow: rows(4, () => [integer(2047), integer(2048), integer(2048)]),
  prime: rows(3, primeSearch),
  gcd: rows(10, () => [integer(4096), integer(4096)]),
  modInverse: rows(10, coprimes),
};
