// Where the numbers meet the rest of JavaScript: Intl, structured clones, JSON numbers and database drivers.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { parse, stringify } from 'lossless-json';
import { format } from 'mysql2';
import {
  ArithmeticException,
  BigDecimal,
  BigInteger,
  Byte,
  Double,
  Float,
  Integer,
  Long,
  Numeric,
  NumberFormatException,
  revive,
  Short,
} from 'javalib';
import { evaluateAll } from './support/child';

const DIGITS = '9007199254740993';
const wholeNumbers = [BigDecimal, BigInteger, Long, Numeric].map((type) => new type(DIGITS));

describe.each(wholeNumbers.map((value) => [value.constructor.name, value]))('a %s past 2^53', (_, value) => {
  test('prints every digit in a locale', () => {
    expect(value.toLocaleString('de')).toBe('9.007.199.254.740.993');
    expect(value.toLocaleString('en', { style: 'currency', currency: 'USD' })).toBe('$9,007,199,254,740,993.00');
    expect([value].toLocaleString('en-IN')).toBe('9,00,71,99,25,47,40,993');
  });

  test('is a bigint exactly, and a double for +', () => {
    expect([value.toBigInt(), +value]).toEqual([BigInt(DIGITS), 2 ** 53]);
  });

  test('is a number to mysql2', () => {
    expect(format('select ?, (?)', [value, [value, value]])).toBe(`select ${DIGITS}, (${DIGITS}, ${DIGITS})`);
  });
});

test('mysql2 gets no exponent, which would make the value a double', () => {
  expect(format('?, ?, ?', [new BigDecimal('1.5E-8'), new BigDecimal('-6E+2'), Integer.valueOf(7)])).toBe(
    '0.000000015, -600, 7',
  );
});

test.each([BigDecimal, Numeric])('toBigInt of a %p takes zeros after the point, and no other fraction', (type) => {
  expect([new type('-5.00').toBigInt(), new type('1E+25').toBigInt()]).toEqual([-5n, 10n ** 25n]);
  expect(() => new type('5.01').toBigInt()).toThrow(ArithmeticException);
});

describe('toLocaleString', () => {
  test.each([BigDecimal, Numeric])('of a %p rounds the exact value, once', (type) => {
    const options = { maximumFractionDigits: 2 };
    expect(new type('1.00499999999999999999999').toLocaleString('en', options)).toBe('1');
    expect(new type('-12345678901234567890.125').toLocaleString('en', options)).toBe('-12,345,678,901,234,567,890.13');
  });

  test('never prints infinity', () => {
    const huge = new BigDecimal('1E+399');
    expect(huge.toLocaleString('en')).toBe(`1${',000'.repeat(133)}`);
    expect(() => huge.add(new BigDecimal('0.5')).toLocaleString('en')).toThrow(RangeError);
  });

  test('refuses digits that an older engine would lose', () => {
    const setup = "delete Intl.NumberFormat.prototype.formatRange; const { BigDecimal } = require('javalib');";
    const cases = [
      ["new BigDecimal('1234.5').toLocaleString('en')", '1,234.5'],
      [`new BigDecimal('${DIGITS}.0').toLocaleString('en')`, '9,007,199,254,740,993'],
      [`new BigDecimal('${DIGITS}.5').toLocaleString('en')`, 'RangeError'],
    ];
    expect(evaluateAll(setup, cases)).toEqual(cases);
  });

  test('of a box is that of its primitive', () => {
    expect([Integer.valueOf(1234), Double.valueOf(1234.5)].toLocaleString('de')).toBe('1.234,1.234,5');
  });
});

describe('revive', () => {
  const numbers = [
    ...wholeNumbers,
    new BigDecimal('-0.50'),
    new BigDecimal('1E+9'),
    new Numeric('1.50').add(Numeric.ONE),
    BigInteger.ONE.negate(),
    ...[Byte, Short, Integer, Float, Double].map((type) => type.valueOf(-1)),
    Double.valueOf(NaN),
  ];
  const described = (value) => `${value.getClass().getName()} ${value}`;

  test.each(numbers.map((value) => [described(value), value]))('restores %s', (_, value) => {
    expect(revive(structuredClone(value))).toStrictEqual(value);
    expect(revive(value)).toBe(value);
  });

  test('restores both ways through a worker', async () => {
    const worker = new Worker(
      `const { parentPort } = require('node:worker_threads');
      const { revive } = require(${JSON.stringify(require.resolve('javalib'))});
      parentPort.once('message', (data) => {
        const { prices, numbers } = revive(data);
        parentPort.postMessage({ total: [...prices.values()].reduce((a, b) => a.add(b)), numbers });
      });`,
      { eval: true },
    );
    worker.postMessage({ prices: new Map(['0.10', `${DIGITS}.20`].map((n) => [n, new BigDecimal(n)])), numbers });
    const [answer] = revive(await once(worker, 'message'));
    expect([answer.total, ...answer.numbers].map(described)).toEqual([
      `java.math.BigDecimal ${DIGITS}.30`,
      ...numbers.map(described),
    ]);
  });

  test('keeps order, cycles and shared references', () => {
    const price = new BigDecimal('1.50');
    const source = { map: new Map([[price, 1]]).set('z', price), set: new Set([1, price, 2]) };
    const copy = revive(structuredClone(Object.assign(source, { source, error: new Error('', { cause: price }) })));
    const { cause } = copy.error;
    expect(cause).toStrictEqual(price);
    expect(copy.source).toBe(copy);
    expect([...copy.map.keys(), ...copy.set].map((each) => each === cause || each)).toEqual([true, 'z', 1, true, 2]);
    expect(copy.map.get('z')).toBe(cause);
  });

  test('reaches any depth', () => {
    const innermost = [structuredClone(BigDecimal.TEN)];
    let nested = innermost;
    for (let depth = 0; depth < 50_000; depth++) nested = [nested];
    revive(nested);
    expect(innermost[0]).toStrictEqual(BigDecimal.TEN);
  });

  test.each([
    { value: 5n },
    { value: 5, javalib: 'constructor' },
    { unscaled: 1.5, places: 1 },
    { unscaled: 1, places: 1, unit: 'kg' },
    { scaled: 1n, places: 1 },
    new Date(0),
    new Uint8Array(2),
    null,
  ])('leaves %p as it is', (value) => {
    expect(revive([value])[0]).toBe(value);
  });
});

describe('JSON numbers', () => {
  const json = `{"id":${DIGITS},"prices":[1.50,-0.1234567890123456789012345,6E+2,1E+400]}`;

  test('go both ways through lossless-json', () => {
    const order = parse(json, null, (text) => new BigDecimal(text));
    expect(order.prices[0]).toStrictEqual(new BigDecimal('1.50'));
    const asNumber = { test: (value) => value instanceof BigDecimal, stringify: String };
    expect(stringify(order, null, undefined, [asNumber])).toBe(json);
  });

  test("go both ways through the engine's source-text access", () => {
    const setup = `const { BigDecimal } = require('javalib');
      const order = JSON.parse('${json}', (key, value, { source }) =>
        typeof value === 'number' ? new BigDecimal(source) : value);
      function asNumber(key, value) { return this[key] instanceof BigDecimal ? JSON.rawJSON(value) : value; }`;
    const cases = [['JSON.stringify(order, asNumber)', json]];
    expect(evaluateAll(setup, cases, 'rawJSON' in JSON ? [] : ['--harmony-json-parse-with-source'])).toEqual(cases);
  });
});

describe("Numeric and other scripts' marks", () => {
  test.each([
    ['１２．５', '12.5'],
    ['١٢\u066b٥', '12.5'],
    ['١\u066c٢٠٠\u066b٥', '1200.5'],
    ['－３', '-3'],
    ['￥－１，２００．５０', '-1200.50'],
    ['＋１５Ｅ－１', '1.5'],
    ['CHF 5.\u2013', '5'],
  ])('%s is %s', (text, value) => {
    expect(`${new Numeric(text)}`).toBe(value);
  });

  test.each([...'\u2010\u2011\u2012\u2013\u2014\u2015\u2212\u207b\ufe58\ufe63\u058a\u301c\u02d7\u2796\u{10ead}'])(
    '%s before a digit is refused',
    (dash) => {
      for (const text of [`${dash}3`, `$ ${dash} .3`, `1${dash}3`, `1e${dash}3`]) {
        expect(() => new Numeric(text)).toThrow(NumberFormatException);
      }
    },
  );

  test.each(['３－', '1.2．3', '－－３'])('%s is refused', (text) => {
    expect(() => new Numeric(text)).toThrow(NumberFormatException);
  });

  test('they count in any radix', () => {
    expect(`${Numeric.createFromRadixString('－ＦＦ．８', 16)}`).toBe('-255');
  });
});
