// Prints, as JSON, each operation's milliseconds at 10,000 and at 100,000 digits.
const { BigDecimal, BigInteger, Random } = require('javalib');
const { median } = require('./timing');

const random = new Random(2025);

/** @type {(digits: number) => BigInteger} */
const integer = (digits) => new BigInteger(Math.floor(digits * Math.log2(10)), random);

/** @type {<A>(operand: A, step: (operand: A) => unknown) => () => unknown} */
const on = (operand, step) => () => step(operand);

/** @type {Record<string, (digits: number) => () => unknown>} Each makes its operands, and gives what is timed. */
const operations = {
  'bigint multiply': (digits) => on([integer(digits), integer(digits)], ([a, b]) => a.toBigInt() * b.toBigInt()),
  'bigint divide': (digits) => on([integer(digits), integer(digits / 2)], ([a, b]) => a.toBigInt() / b.toBigInt()),
  parse: (digits) => on(`${integer(digits)}.5`, (text) => new BigDecimal(text)),
  'parse, radix 36': (digits) => on(integer(digits).toString(36), (text) => new BigInteger(text, 36)),
  toString: (digits) => on(new BigDecimal(integer(digits), 2), (value) => value.toString().charCodeAt(0)),
  precision: (digits) => on(new BigDecimal(integer(digits)), (value) => value.precision()),
  'precision of 99…9': (digits) => on(new BigDecimal('9'.repeat(digits)), (value) => value.precision()),
  sqrt: (digits) => on(integer(digits), (value) => value.sqrt()),
  gcd: (digits) => on([integer(digits), integer(digits)], ([a, b]) => a.gcd(b)),
  stripTrailingZeros: (digits) =>
    on(new BigDecimal(`${integer(digits / 2)}${'0'.repeat(digits / 2)}`), (value) => value.stripTrailingZeros()),
};

/** @type {(prepare: () => () => unknown) => number} */
function milliseconds(prepare) {
  const times = Array.from({ length: 31 }, () => {
    const step = prepare();
    // The library keeps the latest large power of ten. This replaces it, so that no step is timed reading it.
    BigDecimal.ONE.setScale(600);
    const start = performance.now();
    step();
    return performance.now() - start;
  });
  return median(times);
}

const results = Object.entries(operations).map(([name, make]) => [
  name,
  ...[1e4, 1e5].map((digits) => milliseconds(() => make(digits))),
]);
console.log(JSON.stringify(results));
