// Runs in the page, with a copy of javalib of its own, as the TypeScript half of an application would.
import LongJs from 'long';
import { BigDecimal, BigInteger } from '../../dist/esm/java/math.mjs';
import * as gwt from '../../dist/esm/java/gwt.mjs';

const wrap = (value) => BigInt.asIntN(64, value);

/** Each power of two and its neighbours, of either sign. Long.MIN_VALUE and 2^53 + 1 are among them. */
const LONGS = Array.from({ length: 64 }, (_, bit) => 1n << BigInt(bit))
  .flatMap((power) => [power - 1n, power, power + 1n, power + power / 3n])
  .flatMap((value) => [wrap(value), wrap(-value)]);

const UNSCALED = [0n, 1n, -12300n, 2n ** 53n + 1n, -(2n ** 63n), 10n ** 15n, 7n ** 99n];
const SCALES = [0, 2, 4, 7, 40, -1, -3, 900000000, -900000000];

/** Each of these gives rows of [what, actual, expected]. */
function* longs(app, compiler) {
  const from = compiler === 'gwt' ? gwt.fromGwtLong : gwt.fromJ2clLong;
  const to = compiler === 'gwt' ? gwt.toGwtLong : (value) => gwt.toJ2clLong(value, app.parseLong('0'));
  for (const value of LONGS) {
    const computed = `${value} ${wrap(value + 1n)} ${wrap(value * 3n)} ${value >> 7n} true`;
    yield ['long from Java', from(app.parseLong(`${value}`)), value];
    yield ['long to Java', app.describeLong(to(value)), computed];
    yield ['Exchange.toBigInt', app.toBigInt(app.parseLong(`${value}`)), value];
    yield ['Exchange.toLong', app.describeLong(app.toLong(value)), computed];
    yield ['long.js to Java', app.describeLong(app.toLong(gwt.toLongJs(value, LongJs))), computed];
  }
}

function* bigNumbers(app) {
  for (const unscaled of UNSCALED) {
    yield ['BigInteger from Java', gwt.fromJavaBigInteger(app.bigInteger(`${unscaled}`)).toBigInt(), unscaled];
    yield ['BigInteger to Java', app.describeBigInteger(new BigInteger(unscaled)), unscaled.toString(16)];
    for (const scale of SCALES) {
      const received = gwt.fromJavaBigDecimal(app.bigDecimal(`${unscaled}`, scale));
      const sent = new BigDecimal(new BigInteger(unscaled), scale);
      yield ['BigDecimal from Java', `${received.unscaledValue()} ${received.scale()}`, `${unscaled} ${scale}`];
      yield ['BigDecimal to Java', app.describeBigDecimal(sent), `${unscaled} ${scale}`];
    }
  }
}

function* refusals(app) {
  const thrown = (text) => text.match(/(\w+Exception)/)?.[1];
  for (const number of [0.1, 2 ** 53, NaN]) {
    yield [`${number} as a BigDecimal`, thrown(app.describeBigDecimal(number)), 'IllegalArgumentException'];
  }
  yield ['a fraction as a BigInteger', thrown(app.describeBigInteger('1.5')), 'NumberFormatException'];
  yield ['null as a BigDecimal', thrown(app.describeBigDecimal(null)), 'NullPointerException'];
  try {
    yield ['2^63 as a long', app.describeLong(app.toLong(2n ** 63n)), 'an exception'];
  } catch (error) {
    yield ['2^63 as a long', thrown(String(error)), 'NumberFormatException'];
  }
}

globalThis.exchange = (compiler) => {
  const rows = [longs, bigNumbers, refusals].flatMap((check) => [...check(globalThis.app, compiler)]);
  const failures = rows.filter(([, actual, expected]) => actual !== expected);
  return {
    count: rows.length,
    failures: failures.map(([what, actual, expected]) => `${what}: ${actual}, not ${expected}`),
  };
};
