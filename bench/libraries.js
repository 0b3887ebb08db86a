// Each library's way to do the workloads' steps, through its public API. A step that is absent is not measured.

/** @typedef {Record<string, Function>} Steps */

/** @type {(BigDecimal: any, halfEven: unknown, context: unknown) => Steps} For the libraries with Java's API. */
const javaSteps = (BigDecimal, halfEven, context) => ({
  parse: (text) => new BigDecimal(text),
  print: (value) => value.toString(),
  charge: (total, price, rate) => total.add(price.multiply(rate).setScale(2, halfEven)),
  compare: (a, b) => a.compareTo(b),
  divide: (a, b) => a.divide(b, context),
  sqrt: BigDecimal.prototype.sqrt && ((value) => value.sqrt(context)),
});

/** @type {Record<string, (workload: string) => Steps>} */
module.exports = {
  javalib() {
    const { BigDecimal, BigInteger, Long, MathContext, Random, RoundingMode } = require('javalib');
    return {
      ...javaSteps(BigDecimal, RoundingMode.HALF_EVEN, MathContext.DECIMAL128),
      parseLong: (text) => Long.parseLong(text),
      printLong: (value) => Long.toString(value),
      integer: (text) => new BigInteger(text),
      add: (a, b) => a.add(b),
      multiply: (a, b) => a.multiply(b),
      quotient: (a, b) => a.divide(b),
      modPow: (base, exponent, modulus) => base.modPow(exponent, modulus),
      prime: (seed) => BigInteger.probablePrime(2048, new Random(seed.longValue())),
      gcd: (a, b) => a.gcd(b),
      modInverse: (a, b) => a.modInverse(b),
    };
  },

  'bigdecimal.js'() {
    const { Big, MathContext, RoundingMode } = require('bigdecimal.js');
    const [halfEven, context] = [RoundingMode.HALF_EVEN, MathContext.DECIMAL128];
    return {
      ...javaSteps(Big('0').constructor, halfEven, context),
      parse: (text) => Big(text),
      divide: (a, b) => a.divideWithMathContext(b, context),
    };
  },

  'decimal.js'(workload) {
    const precision = workload === 'divide' || workload === 'sqrt' ? 34 : 40;
    const Decimal = require('decimal.js').set({ precision, rounding: 6 });
    return {
      parse: (text) => new Decimal(text),
      print: (value) => value.toString(),
      charge: (total, price, rate) => total.plus(price.times(rate).toDecimalPlaces(2)),
      compare: (a, b) => a.comparedTo(b),
      divide: (a, b) => a.div(b),
      sqrt: (value) => value.sqrt(),
    };
  },

  'big.js'() {
    const Big = require('big.js');
    Big.RM = Big.roundHalfEven;
    return {
      parse: (text) => new Big(text),
      print: (value) => value.toString(),
      charge: (total, price, rate) => total.plus(price.times(rate).round(2)),
      compare: (a, b) => a.cmp(b),
      divide: (a, b, places) => ((Big.DP = places), a.div(b)),
      sqrt: (value, places) => ((Big.DP = places), value.sqrt()),
    };
  },

  'bignumber.js'() {
    const BigNumber = require('bignumber.js');
    BigNumber.set({ ROUNDING_MODE: BigNumber.ROUND_HALF_EVEN });
    return {
      parse: (text) => new BigNumber(text),
      print: (value) => value.toString(),
      charge: (total, price, rate) => total.plus(price.times(rate).decimalPlaces(2)),
      compare: (a, b) => a.comparedTo(b),
      divide: (a, b, places) => (BigNumber.set({ DECIMAL_PLACES: places }), a.div(b)),
      sqrt: (value, places) => (BigNumber.set({ DECIMAL_PLACES: places }), value.sqrt()),
    };
  },

  bigdecimal() {
    const { BigDecimal, MathContext, RoundingMode } = require('bigdecimal');
    return javaSteps(BigDecimal, RoundingMode.HALF_EVEN(), MathContext.DECIMAL128());
  },

  long() {
    const Long = require('long');
    return { parseLong: (text) => Long.fromString(text), printLong: (value) => value.toString() };
  },

  bigint: () => require('./bigint'),
};
