// The examples in Numeric's specification, and each decision where that is silent.
import { readFileSync } from 'node:fs';
import { BigDecimal, BigInteger, Numeric, Random } from '../java';

const n = (value, ...scale) => new Numeric(value, ...scale);
const thrown = (name) => expect.objectContaining({ name });

afterEach(() => Numeric.setRoundingValue(4));

test("the specification's examples", () => {
  expect(`${n('-55.12')}`).toBe('-55.12');
  expect(`${n('3E.05')}`).toBe('300000');
  expect(`${n('99.995', 2)}`).toBe('100.00');
  expect(`${n('123', 2)}`).toBe('123.00');
  expect(`${n(1234, 2)} ${n(1234n, 2)} ${n(1234.5, 2)}`).toBe('1234.00 1234.00 1234.50');
  expect(Numeric.getRoundingValue()).toBe(4);
  expect(`${n('1.995').setScale(2)}`).toBe('2.00');
  expect(`${Numeric.createFromScaled(504, 2)}`).toBe('5.04');
  expect(n('5.04').getScaled()).toBe(504n);
  expect(n('03.00').hashCode()).toBe(n('3.0').hashCode());
  expect(`${Numeric.ZERO} ${Numeric.ONE}`).toBe('0 1');
  Numeric.setRoundingValue(9);
  expect(`${n('1.999').setScale(2)}`).toBe('1.99');
});

test('only the first dropped digit decides, once', () => {
  expect(`${n('0.4499999', 0)} ${n('-0.5', 0)} ${n('-0.4', 0)}`).toBe('0 -1 0');
  Numeric.setRoundingValue(0);
  expect(`${n('0.1', 0)} ${n('0.09', 0)}`).toBe('1 0');
});

test.each([
  ['$1,234.50', '1234.50'],
  ['12 EUR', '12'],
  ['12EUR', '12'],
  ['EUR -5', '-5'],
  ['1,5', '15'],
  ['+.5', '0.5'],
  ['1.', '1'],
  ['1.25e1', '12.5'],
  ['1.5E-3', '0.0015'],
  ['1.5E+3 m', '1500'],
  ['1 E5', '15'],
  ['\ufeff٤٢', '42'],
  ['-0.00', '0.00'],
])('%j reads as %s', (text, expected) => expect(`${n(text)}`).toBe(expected));

test.each(['', 'EUR', '.', '1.2.3', '1-2', '5-', '--5', '\u22125', '1e2e3', '1e2.5'])('%j is refused', (text) => {
  expect(() => n(text)).toThrow(thrown('NumberFormatException'));
});

test('a double goes through its shortest text', () => {
  expect(`${n(1.995, 2)} ${n(1e21, 0)} ${n(-0, 1)}`).toBe('2.00 1000000000000000000000 0.0');
  for (const value of [NaN, Infinity]) expect(() => n(value, 2)).toThrow(thrown('NumberFormatException'));
  expect(() => n(1.5)).toThrow(TypeError);
});

test('integerDivide and remainder', () => {
  expect(n(-17).integerDivide(n(5)).join()).toBe('-3,-2');
  expect(n('17.0').integerDivide(n(3)).join()).toBe('5.7,0.0');
  expect(n(17).integerDivide(n('3.0')).join()).toBe('6,0');
  expect(`${n(17).remainder(n(-5))} ${n(17).remainder(n('5.0'))}`).toBe('2 0');
});

test('bits are unsigned, big-endian, and those of the scaled magnitude', () => {
  expect(`${Numeric.createFromByteArray([-1, 0])} ${Numeric.createFromByteArray([])}`).toBe('65280 0');
  expect(`${Numeric.createFromIntegerArray([-1, 1])}`).toBe(`${0xffffffff00000001n}`);
  expect(`${n('-0.07').shiftRight(1)} ${n('1.5').shiftLeft(2)} ${n(8).shiftLeft(-2)}`).toBe('-0.03 6.0 2');
  expect([n('-2.56').significantBits(), Numeric.ZERO.significantBits()]).toEqual([9, 0]);
  expect(`${Numeric.random(100, new Random(7))}`).toBe(`${new BigInteger(100, new Random(7))}`);
});

test('radix text', () => {
  expect(`${Numeric.createFromRadixString('-ff.8', 16)} ${Numeric.createFromRadixString('12.9', 10)}`).toBe('-255 12');
  expect([n('-255.9').toString(16), n('-255.9').toString(10)]).toEqual(['-ff', '-255.9']);
  for (const [text, radix] of [
    ['12', 2],
    ['1.2', 2],
    ['1', 37],
  ]) {
    expect(() => Numeric.createFromRadixString(text, radix)).toThrow(thrown('NumberFormatException'));
  }
});

test('modular arithmetic and primes', () => {
  expect(`${n(4).modExp(n(13), n(497))} ${n('17.00').modInverse(n(3120))}`).toBe('445 2753.00');
  expect(['97', '97.0', '97.5', '91', '-7', '1'].map((text) => n(text).isProbablePrime())).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
});

test.each([
  ['IllegalArgumentException', () => n(1, -1)],
  ['IllegalArgumentException', () => n(1).setScale(-1)],
  ['IllegalArgumentException', () => Numeric.createFromScaled(1, -1)],
  ['IllegalArgumentException', () => Numeric.pi(-1)],
  ['IllegalArgumentException', () => Numeric.setRoundingValue(10)],
  ['IllegalArgumentException', () => Numeric.setRoundingValue(-1)],
  ['ArithmeticException', () => n(1).divide(n('0.0'))],
  ['ArithmeticException', () => n('1.0').remainder(n(0))],
  ['ArithmeticException', () => n(1).integerDivide(n(0))],
  ['ArithmeticException', () => n(0).pow(-1)],
  ['ArithmeticException', () => n(-1).sqrt()],
  ['ArithmeticException', () => n('2.5').modInverse(n(7))],
  ['ArithmeticException', () => n(2).modExp(n('0.5'), n(7))],
  ['ArithmeticException', () => n(2).modInverse(n(4))],
  ['NullPointerException', () => n(null)],
  ['NullPointerException', () => n(1).add(null)],
])('case %# throws %s', (name, call) => expect(call).toThrow(thrown(name)));

test('conversions', () => {
  const value = n('-4294967297.75');
  expect([value.intValue(), value.longValue(), value.doubleValue(), value.floatValue()]).toEqual([
    -1,
    -4294967297n,
    -4294967297.75,
    -4294967296,
  ]);
  expect(value.toBigDecimal()).toEqual(new BigDecimal('-4294967297.75'));
  expect(`${n(new BigDecimal('1.2E+3'))} ${n(new BigDecimal('1E-9'))} ${n(value, 1)}`).toBe(
    '1200 0.000000001 -4294967297.8',
  );
  expect([n('3.0').equals(n('03.00')), n(3).equals(new BigDecimal(3)), n(3).equals(null)]).toEqual([
    true,
    false,
    false,
  ]);
});

test('the Java declaration has the same members', () => {
  const source = readFileSync('transpilers/jsweet/declarations/java/sql/Numeric.java', 'utf8');
  const declared = [
    ...source.matchAll(/^ {2}(?:@Override )?public (?:static )?(?:final |native )?\S+ (\w+)(?:\(| =)/gm),
  ].map(([, name]) => name);
  const own = [Numeric, Numeric.prototype].flatMap((owner) => Object.getOwnPropertyNames(owner));
  expect(new Set(declared)).toEqual(
    new Set(
      own.filter(
        (name) =>
          !/^(__|(length|name|prototype|constructor|to(JSON|BigInt|LocaleString|Postgres|SqlString))$)/.test(name),
      ),
    ),
  );
});
