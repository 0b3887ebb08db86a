// BigInteger's operations, on javalib and as the shortest expression on bare bigint, which checks nothing.
const { gcd } = require('../bigint');

const magnitude = (value) => (value < 0n ? -value : value);

function javalib() {
  const { BigInteger } = require('javalib');
  return {
    read: (text) => new BigInteger(text),
    steps: {
      parse: ({ text }) => new BigInteger(text),
      toString: ({ a }) => a.toString(),
      add: ({ a, b }) => a.add(b),
      subtract: ({ a, b }) => a.subtract(b),
      multiply: ({ a, b }) => a.multiply(b),
      divide: ({ a, b }) => a.divide(b),
      mod: ({ a, modulus }) => a.mod(modulus),
      'pow(5)': ({ a }) => a.pow(5),
      gcd: ({ a, b }) => a.gcd(b),
      shiftLeft: ({ a }) => a.shiftLeft(13),
      shiftRight: ({ a }) => a.shiftRight(13),
      and: ({ a, b }) => a.and(b),
      testBit: ({ a }) => a.testBit(13),
      bitLength: ({ modulus }) => modulus.bitLength(),
      compareTo: ({ a, b }) => a.compareTo(b),
      doubleValue: ({ a }) => a.doubleValue(),
    },
  };
}

const bigint = () => ({
  read: BigInt,
  steps: {
    parse: ({ text }) => BigInt(text),
    toString: ({ a }) => a.toString(),
    add: ({ a, b }) => a + b,
    subtract: ({ a, b }) => a - b,
    multiply: ({ a, b }) => a * b,
    divide: ({ a, b }) => a / b,
    mod: ({ a, modulus }) => ((a %= modulus) < 0n ? a + modulus : a),
    'pow(5)': ({ a }) => a ** 5n,
    gcd: ({ a, b }) => magnitude(gcd(a, b)),
    shiftLeft: ({ a }) => a << 13n,
    shiftRight: ({ a }) => a >> 13n,
    and: ({ a, b }) => a & b,
    testBit: ({ a }) => ((a >> 13n) & 1n) === 1n,
    bitLength: ({ modulus }) => modulus.toString(2).length,
    compareTo: ({ a, b }) => (a < b ? -1 : a > b ? 1 : 0),
    doubleValue: ({ a }) => Number(a),
  },
});

/** @type {(read: (text: string) => any, pair: import('./operands').Pair) => object} */
function rowOf(read, pair) {
  const [a, b] = [pair.a, pair.b].map((text) => BigInt(text.replace('.', '')));
  return { text: `${a}`, a: read(`${a}`), b: read(`${b}`), modulus: read(`${magnitude(b)}`) };
}

module.exports = { javalib, bigint, rowOf, FIRST_SIZE_ONLY: [] };
