// How values and exceptions behave as JavaScript objects. The oracle covers what they compute.
import assert from 'node:assert';
import { inspect } from 'node:util';
import { java } from '../java';

const { ArithmeticException, Boolean, Character, Comparable, Double, Float, Integer, Long, Short, Byte } = java.lang;
const { IllegalArgumentException, NumberFormatException, RuntimeException, System, Throwable } = java.lang;
const { BigDecimal, BigInteger, MathContext, RoundingMode } = java.math;
const { Optional, Random } = java.util;
const { Numeric } = java.sql;

test.each([
  [new BigDecimal('1.50'), '1.50', 1.5, '"1.50"'],
  [new BigDecimal('1E+400'), '1E+400', Infinity, '"1E+400"'],
  [new BigInteger('9007199254740993'), '9007199254740993', 2 ** 53, '"9007199254740993"'],
  [new Numeric('0.10'), '0.10', 0.1, '"0.10"'],
  [Long.valueOf(5n), '5', 5, '"5"'],
  [Integer.valueOf(-5), '-5', -5, '-5'],
  [Short.valueOf(5), '5', 5, '5'],
  [Byte.valueOf(5), '5', 5, '5'],
  [Double.valueOf(5), '5.0', 5, '5'],
  [Float.valueOf(0.5), '0.5', 0.5, '0.5'],
])('%s coerces, prints and serialises', (value, text, number, json) => {
  expect(['' + value, `${value}`, inspect(value), +value, JSON.stringify(value)]).toEqual([
    text,
    text,
    text,
    number,
    json,
  ]);
  expect(value).toBeInstanceOf(java.lang.Number);
});

test('the other boxes, enums and contexts serialise', () => {
  const values = [Boolean.TRUE, Character.valueOf('a'), RoundingMode.UP, MathContext.DECIMAL32];
  expect(JSON.stringify(values)).toBe('[true,"a","UP","precision=7 roundingMode=HALF_EVEN"]');
});

test('what was stored opens with the same value and scale', () => {
  for (const text of ['0E-7', '-1.2300', '1.0E+900000000', '123456789012345678901234567890.10']) {
    expect(new BigDecimal(JSON.parse(JSON.stringify(new BigDecimal(text)))).toString()).toBe(text);
  }
  expect([...new BigInteger('-129').toByteArray()]).toEqual([-1, 127]);
  for (const bytes of [[-1, 127], [255, 127], Uint8Array.of(255, 127), Buffer.from('00ff7f', 'hex').subarray(1)]) {
    expect(new BigInteger(bytes).toBigInt()).toBe(-129n);
  }
});

test('equal values are deep-equal, however they were reached, and others are not', () => {
  const big = new BigDecimal('1E+30').setScale(2);
  const used = new BigDecimal('1.50');
  for (const method of ['toString', 'precision', 'hashCode']) used[method]();
  for (const [a, b] of [
    [used, big.add(BigDecimal.valueOf(150, 2)).subtract(big)],
    [new BigDecimal('-0.0'), new BigDecimal('-1.0').multiply(BigDecimal.ZERO)],
    [new BigInteger('10'), BigInteger.TEN],
    [new Long(1000), Long.valueOf('1000')],
    [new Numeric('2.0'), new Numeric(4, 1).sqrt()],
  ]) {
    expect(a).toStrictEqual(b);
    assert.deepStrictEqual(a, b);
  }
  for (const [a, b] of [
    [used, new BigDecimal('1.5')],
    [BigInteger.ONE, BigInteger.TWO],
    [Long.valueOf(1), Long.valueOf(2)],
  ]) {
    expect(a).not.toEqual(b);
    assert.notDeepStrictEqual(a, b);
  }
});

test('valueOf caches as Java does', () => {
  for (const box of [Integer, Long, Short, Byte]) expect(box.valueOf(-128)).toBe(box.valueOf(-128));
  for (const box of [Integer, Long, Short]) expect(box.valueOf(128)).not.toBe(box.valueOf(128));
});

test('overloads are chosen by count and type', () => {
  expect([100, 100n, 0.1, 1e21].map((value) => `${BigDecimal.valueOf(value)}`)).toEqual([
    '100',
    '100',
    '0.1',
    '1.0E+21',
  ]);
  expect(`${new BigDecimal(10n ** 30n)} ${new BigDecimal(0.5)} ${new BigDecimal(5n, 2)}`).toBe(
    `1${'0'.repeat(30)} 0.5 0.05`,
  );
  const [seven, two] = [new BigDecimal('7.0'), BigDecimal.TWO];
  expect(`${seven.divide(two, 0, 6)} ${seven.divide(two, new MathContext(1, RoundingMode.DOWN))}`).toBe('4 3');
  expect(Long.toString(255, 16)).toBe('ff');
  expect(() => Long.toString(2 ** 53)).toThrow('Long.toString: expected a long');
  expect(() => seven.add('1')).toThrow('BigDecimal.add: expected a BigDecimal, got "1"');
  expect(() => seven.setScale(1.5)).toThrow('BigDecimal.setScale: expected an int, got 1.5');
  expect(() => seven.add(two, undefined)).toThrow(java.lang.NullPointerException);
});

test('compareTo refuses another type', () => {
  for (const value of [Long.valueOf(1), Integer.valueOf(1), BigInteger.ONE, BigDecimal.ONE, RoundingMode.UP]) {
    expect(() => value.compareTo(Short.valueOf(1))).toThrow(java.lang.ClassCastException);
    expect(value).toBeInstanceOf(Comparable);
  }
  expect(MathContext.DECIMAL32).not.toBeInstanceOf(Comparable);
});

test('the classes can be extended', () => {
  class Money extends BigDecimal {}
  expect(new Money('1.50')).toBeInstanceOf(Money);
  expect(`${BigDecimal.ONE.add(new Money('1.50'))}`).toBe('2.50');
  class Zeros extends Random {
    next() {
      return 0;
    }
  }
  expect([new Zeros().nextLong(), new Zeros().nextDouble()]).toEqual([0n, 0]);
});

test('BigInteger looks at no more of its arguments than Java does', () => {
  const nextBytes = jest.fn();
  expect(`${new BigInteger(0, { nextBytes })}`).toBe('0');
  expect(nextBytes).not.toHaveBeenCalled();
  expect(() => new BigInteger(2, null, 0, 4)).toThrow('Invalid signum value');
});

test('an exception is an Error in the hierarchy of Java', () => {
  const cause = new NumberFormatException('bad');
  for (const type of [IllegalArgumentException, RuntimeException, Throwable, Error]) expect(cause).toBeInstanceOf(type);
  expect(cause).not.toBeInstanceOf(ArithmeticException);
  expect(new TypeError('host')).not.toBeInstanceOf(Throwable);
  expect(cause.stack).toMatch(/NumberFormatException: bad\n\s+at /);

  class Overdrawn extends RuntimeException {}
  const error = new Overdrawn('late', cause);
  expect([error.name, `${error}`, error.getCause()]).toEqual(['Overdrawn', 'Overdrawn: late', cause]);
  expect(cause).not.toBeInstanceOf(Overdrawn);
  const lines = [];
  error.printStackTrace({ println: (line) => lines.push(line) });
  expect(lines.join('\n')).toMatch(/^Overdrawn: late\n[^]*\nCaused by: java.lang.NumberFormatException: bad\n/);
});

test('getLong and getInteger read the system properties', () => {
  expect([System.setProperty('size', '7'), System.setProperty('size', '0x100000000')]).toEqual([null, '7']);
  expect([Long.getLong('size'), Integer.getInteger('size'), Integer.getInteger('size', 3)]).toEqual([
    Long.valueOf(2 ** 32),
    null,
    Integer.valueOf(3),
  ]);
  expect([System.clearProperty('size'), System.getProperty('size', 'none'), Long.getLong('size')]).toEqual([
    '0x100000000',
    'none',
    null,
  ]);
  expect(() => System.getProperty('')).toThrow("key can't be empty");
});

test("Optional's methods that take functions", () => {
  const [some, none] = [Integer.valueOf(4).describeConstable(), Optional.empty()];
  expect([some.map((box) => box.intValue() + 1).get(), some.map(() => null).isEmpty()]).toEqual([5, true]);
  expect([some.filter(() => true), some.filter(() => false), none.orElseGet(() => 1)]).toEqual([some, none, 1]);
  const seen = [];
  for (const each of [some, none]) each.ifPresent((value) => seen.push(`${value}`));
  expect(seen).toEqual(['4']);
  expect(() => none.orElseThrow(() => new ArithmeticException())).toThrow(ArithmeticException);
});
