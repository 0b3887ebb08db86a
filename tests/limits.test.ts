// Huge input, against the built package in a small heap. Wasteful work ends in a timeout or a crash.
import { BigDecimal, BigInteger, setMaxBitLength } from '../java';
import { evaluateAll, node, SMALL_HEAP } from './support/child';

const setup = `
  const { java, setMaxBitLength } = require('javalib');
  const { Double, Float, Integer, Long } = java.lang;
  const { BigDecimal, BigInteger, MathContext, RoundingMode: { DOWN, UP, HALF_EVEN } } = java.math;
  const { Numeric } = java.sql;
  const { Random } = java.util;
  const { ONE, TWO, TEN } = BigInteger;
  const { DECIMAL32 } = MathContext;
  const MAX = Integer.MAX_VALUE;
  const d = (text) => new BigDecimal(text);
  const huge = d('1E+900000000');
  const tiny = d('1E-900000000');
  const sevens = (count) => '7'.repeat(count);
  const ones = (bits) => ONE.shiftLeft(bits).subtract(ONE);`;

const REFUSED = 'ArithmeticException';

const groups = {
  'a huge exponent is not a huge number': [
    ['huge', '1E+900000000'],
    ['huge.toEngineeringString()', '1E+900000000'],
    ['[huge.compareTo(tiny), tiny.compareTo(d("1")), huge.equals(d("1E+900000000"))]', '1,-1,true'],
    ['huge.hashCode()', '-899999969'],
    ['huge.round(DECIMAL32).stripTrailingZeros()', '1E+900000000'],
    ['[huge.doubleValue(), tiny.floatValue(), huge.longValue(), tiny.intValue()]', 'Infinity,0,0,0'],
    ['huge.add(tiny, DECIMAL32)', '1.000000E+900000000'],
    ['huge.subtract(tiny, new MathContext(3, DOWN))', '9.99E+899999999'],
    ['huge.multiply(tiny)', '1'],
    ['huge.divide(d("3"), DECIMAL32)', '3.333333E+899999999'],
    ['huge.sqrt(DECIMAL32)', '1E+450000000'],
    ['d("1E-600000000").setScale(2, UP)', '0.01'],
    ['huge.intValueExact()', REFUSED],
    ['huge.toPlainString()', 'OutOfMemoryError'],
    ['new Numeric("1E-900000000", 2)', '0.00'],
  ],
  'a result over the limit is refused': [
    'd("1E+20000000").add(d("1"))',
    'huge.toBigInteger()',
    'huge.remainder(d("7"))',
    'huge.movePointRight(1)',
    'd("1").setScale(20000000)',
    'd("1").divide(d("3"), 20000000, UP)',
    'd("1").divide(d("3"), new MathContext(20000000))',
    'd("2").sqrt(new MathContext(MAX))',
    'd("1.1").pow(999999999)',
    'd("1.1").pow(999999999, new MathContext(500000000))',
    'TEN.pow(20000000)',
    'ONE.shiftLeft(MAX)',
    'ONE.shiftRight(-MAX - 1)',
    'ONE.setBit(MAX - 1)',
    'ones(2 ** 24 + 9).multiply(ones(2 ** 24))',
    'new BigInteger(sevens(11e6))',
    'd(sevens(11e6))',
    'new BigInteger(1n << 40000000n)',
    'new BigInteger(new Int8Array(5e6).fill(1))',
    'new BigInteger(MAX, new Random(1))',
    'new Numeric(1, MAX)',
    'new Numeric("1E900000000")',
    'new Numeric("1E-900000000")',
    'new Numeric("1.1").pow(MAX)',
    'Numeric.ONE.shiftLeft(MAX)',
    'Numeric.random(MAX, new Random(1))',
  ].map((expression) => [expression, REFUSED]),
  'work that would take hours is refused': [
    'ones(2 ** 24).gcd(ones(2 ** 24 - 1))',
    'TEN.modPow(ones(1e6), ones(1e6))',
    'ones(86243).isProbablePrime(1)',
    'ones(1e5).nextProbablePrime()',
    'BigInteger.probablePrime(1e5, new Random(1))',
    'Numeric.pi(5e6)',
  ].map((expression) => [expression, REFUSED]),
  'a huge argument with a small answer gets it': [
    ['[ONE.negate().pow(MAX), BigInteger.ZERO.shiftLeft(MAX), TEN.negate().shiftRight(MAX)]', '-1,0,-1'],
    ['[TEN.testBit(MAX), TEN.clearBit(MAX), TEN.negate().setBit(MAX)]', 'false,10,-10'],
    ['d("0").setScale(MAX)', '0E-2147483647'],
    ['d("1").divide(d("4"), new MathContext(20000000))', '0.25'],
    ['d("4").sqrt(new MathContext(20000000))', '2'],
    ['d("1.5").round(new MathContext(MAX))', '1.5'],
    ['d("1.0000001").pow(999999999, MathContext.DECIMAL64).precision()', '16'],
    ['new Numeric("1.00").pow(MAX)', '1.00'],
    ['ones(1e6).isProbablePrime(MAX)', 'false'],
  ],
  'megabytes of digits': [
    ['new BigInteger(sevens(2e6)).toString() === sevens(2e6)', 'true'],
    ['new BigInteger("٧".repeat(1e6), 36).mod(BigInteger.valueOf(36))', '7'],
    ['d(sevens(2e6) + ".5").round(DECIMAL32)', '7.777778E+1999999'],
    ['d("0." + sevens(2e6)).doubleValue()', '0.7777777777777778'],
    ['d("1" + "0".repeat(2e6)).stripTrailingZeros()', '1E+2000000'],
    ['d("0".repeat(3e7) + "1")', '1'],
    ['d(sevens(1e6)).sqrt(new MathContext(5e5)).precision()', '500000'],
    ['d(sevens(2e7) + "x")', 'NumberFormatException'],
    ['new Numeric("7,".repeat(1e6)).toString().length', '1000000'],
    ['new Numeric("7,".repeat(2e7))', REFUSED],
    ['Long.parseLong("0".repeat(2e7) + "7")', '7'],
    ['Long.decode(sevens(2e7))', 'NumberFormatException'],
    ['Integer.parseUnsignedInt(sevens(2e7))', 'NumberFormatException'],
    ['Double.parseDouble("0." + sevens(2e7))', '0.7777777777777778'],
    ['Float.parseFloat("0x" + sevens(2e7) + "p0")', 'Infinity'],
    ['new BigInteger(ones(2 ** 25 - 1).toByteArray()).bitCount()', `${2 ** 25 - 1}`],
    ['ones(2 ** 25 - 1).toString(2).length', `${2 ** 25 - 1}`],
    ['d(Array(2e6).fill("7")).precision()', '2000000'],
  ],
  "a raised limit ends at the engine's, with no RangeError": [
    ['setMaxBitLength(MAX)', `${2 ** 25}`],
    ['ONE.shiftLeft(2 ** 27).bitLength()', `${2 ** 27 + 1}`],
    ['ONE.shiftLeft(2 ** 30 + 64)', REFUSED],
    ['BigInteger.valueOf(3).pow(1e9)', REFUSED],
    ['d("1").setScale(4e8)', REFUSED],
    ['d("1E+600000000").toPlainString()', 'OutOfMemoryError'],
  ],
};

test.each(Object.entries(groups))('%s', (_, cases) => {
  expect(evaluateAll(setup, cases, SMALL_HEAP)).toEqual(cases);
});

test('every mix of huge arguments ends in a value or a Java exception', () => {
  expect(JSON.parse(node([...SMALL_HEAP, 'tests/support/hugeSweep.js']).stdout)).toEqual({
    hasCalls: true,
    escaped: [],
  });
});

test('squaring again and again stops at the limit, however often a value has been an operand', () => {
  const previous = setMaxBitLength(2 ** 16);
  try {
    let value = new BigDecimal(-(2n ** 64n));
    for (let bits = 128n; bits <= 2n ** 15n; bits *= 2n) {
      const [first, second] = [value.multiply(value), value.multiply(new Proxy(value, {}))];
      expect([first.toBigInt(), second.toBigInt()]).toEqual([2n ** bits, 2n ** bits]);
      expect(value.multiply(value)).toStrictEqual(first);
      value = Object.freeze(first.negate()) as BigDecimal;
    }
    for (let attempt = 0; attempt < 2; attempt++) expect(() => value.multiply(value)).toThrow('about 65537 bits');
  } finally {
    setMaxBitLength(previous);
  }
});

test('precision and the size limit hold whichever of them is asked about a value first', () => {
  const previous = setMaxBitLength(2 ** 16);
  const nines = (digits: number) => new BigDecimal(1n - 10n ** BigInt(digits));
  try {
    for (const digits of [17, 8192, 8193, 9864]) {
      const [counted, squared] = [nines(digits), nines(digits)];
      const square = squared.multiply(squared);
      expect([counted.precision(), squared.precision(), square.precision()]).toEqual([digits, digits, 2 * digits]);
      expect(counted.multiply(counted).toBigInt()).toBe((10n ** BigInt(digits) - 1n) ** 2n);
    }
    const tooLong = nines(9865);
    expect(() => tooLong.multiply(tooLong)).toThrow('setMaxBitLength');
    expect(tooLong.precision()).toBe(9865);
    expect(() => tooLong.multiply(tooLong)).toThrow('setMaxBitLength');
  } finally {
    setMaxBitLength(previous);
  }
});

test('the limit is exact, and its message says how to raise it', () => {
  const previous = setMaxBitLength(2 ** 16);
  try {
    const largest = BigInteger.ONE.shiftLeft(2 ** 16 - 1);
    expect(() => largest.add(largest)).toThrow('about 65537 bits, over the limit of 65536 (see setMaxBitLength)');
    expect(() => new BigDecimal(largest).multiply(BigDecimal.TWO)).toThrow('over the limit');
    expect(() => new BigDecimal(largest).add(new BigDecimal(largest))).toThrow('over the limit');
    expect(() => setMaxBitLength(100)).toThrow('The limit must be from 65536');
  } finally {
    setMaxBitLength(previous);
  }
});

test('no cache grows with use', () => {
  const script = `${setup}
    function heapAfter(from) {
      for (let index = from; index < from + 3000; index++) {
        d('1').setScale(index).precision();
        for (let value = index * 50; value < index * 50 + 50; value++) Long.valueOf(value), Integer.valueOf(value), d(value + '.5').toString();
        java.lang.String.format('%' + index + 'd', 1);
      }
      gc();
      return process.memoryUsage().heapUsed;
    }
    const settled = heapAfter(1);
    console.log(heapAfter(3001) - settled);`;
  // Keeping the second round's powers of ten alone would take over 5 MB.
  expect(Number(node(['--expose-gc', '-e', script]).stdout)).toBeLessThan(1e6);
});
