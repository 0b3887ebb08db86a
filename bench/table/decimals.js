// BigDecimal's operations, on javalib and on bigdecimal.js. Each is a step that takes one row of operands.

/** @type {(printed: string) => string} Reading a unit makes the engine join a string that is still in pieces. */
const joined = (printed) => (printed.charCodeAt(0) ? printed : '');

/** What both libraries spell as Java does. A value that is printed is new, so that no text is read from a cache. */
const shared = ({ DECIMAL64, DECIMAL128 }, { HALF_EVEN, HALF_UP }) => ({
  'toString of a new value': ({ a }) => joined(a.negate().toString()),
  toPlainString: ({ a }) => joined(a.toPlainString()),
  add: ({ a, b }) => a.add(b),
  subtract: ({ a, b }) => a.subtract(b),
  multiply: ({ a, b }) => a.multiply(b),
  'multiply of new values': ({ a, b }) => a.negate().multiply(b.negate()),
  'add, DECIMAL64': ({ a, b }) => a.add(b, DECIMAL64),
  'multiply, DECIMAL64': ({ a, b }) => a.multiply(b, DECIMAL64),
  'divide to 10 places': ({ a, b }) => a.divide(b, 10, HALF_UP),
  divideToIntegralValue: ({ a, b }) => a.divideToIntegralValue(b),
  remainder: ({ a, b }) => a.remainder(b),
  'pow(5)': ({ a }) => a.pow(5),
  'pow(12), DECIMAL128': ({ a }) => a.pow(12, DECIMAL128),
  'sqrt, DECIMAL128': ({ a }) => a.abs().sqrt(DECIMAL128),
  'setScale(2)': ({ a }) => a.setScale(2, HALF_EVEN),
  movePointLeft: ({ a }) => a.movePointLeft(2),
  movePointRight: ({ a }) => a.movePointRight(2),
  stripTrailingZeros: ({ a }) => a.stripTrailingZeros(),
  negate: ({ a }) => a.negate(),
  abs: ({ a }) => a.abs(),
  signum: ({ a }) => a.signum(),
  compareTo: ({ a, b }) => a.compareTo(b),
  'compareTo of a new value': ({ a, b }) => a.add(b).compareTo(a),
  max: ({ a, b }) => a.max(b),
  equals: ({ a, b }) => a.equals(b),
  precision: ({ a }) => a.precision(),
  'precision of a new value': ({ a, b }) => a.add(b).precision(),
});

/** The operations that take a number, which has no size to choose. */
const FIRST_SIZE_ONLY = ['from an int', 'from a double'];

function javalib() {
  const { BigDecimal, MathContext, RoundingMode } = require('javalib');
  const { DECIMAL32, DECIMAL64, DECIMAL128 } = MathContext;
  return {
    read: (text) => new BigDecimal(text),
    steps: {
      parse: ({ text }) => new BigDecimal(text),
      'from an int': ({ int }) => new BigDecimal(int),
      'from a double': ({ double }) => BigDecimal.valueOf(double),
      ...shared(MathContext, RoundingMode),
      'round, DECIMAL32': ({ a }) => a.round(DECIMAL32),
      'divide, DECIMAL64': ({ a, b }) => a.divide(b, DECIMAL64),
      'divide, DECIMAL128': ({ a, b }) => a.divide(b, DECIMAL128),
      'divide exactly': ({ product, b }) => product.divide(b),
      doubleValue: ({ a }) => a.doubleValue(),
      toBigInteger: ({ a }) => a.toBigInteger(),
    },
  };
}

/** @param {string} build The package's name, or the folder of another build. */
function bigdecimalJs(build) {
  const { Big, MathContext, RoundingMode } = require(build);
  const { DECIMAL32, DECIMAL64, DECIMAL128 } = MathContext;
  return {
    read: (text) => Big(text),
    steps: {
      parse: ({ text }) => Big(text),
      'from an int': ({ int }) => Big(int),
      'from a double': ({ double }) => Big(double),
      ...shared(MathContext, RoundingMode),
      'round, DECIMAL32': ({ a }) => a.round(DECIMAL32),
      'divide, DECIMAL64': ({ a, b }) => a.divideWithMathContext(b, DECIMAL64),
      'divide, DECIMAL128': ({ a, b }) => a.divideWithMathContext(b, DECIMAL128),
      'divide exactly': ({ product, b }) => product.divide(b),
      doubleValue: ({ a }) => a.numberValue(),
      toBigInteger: ({ a }) => a.toBigInt(),
    },
  };
}

/** @type {(read: (text: string) => any, pair: import('./operands').Pair) => object} */
const rowOf = (read, { a, b }) => ({
  text: a,
  int: Number(a.replace('.', '').slice(0, 9)),
  double: Number(a),
  a: read(a),
  b: read(b),
  product: read(a).multiply(read(b)),
});

module.exports = { javalib, bigdecimalJs, rowOf, FIRST_SIZE_ONLY };
