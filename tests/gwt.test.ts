import fc from 'fast-check';
import Long from 'long';
import * as gwt from '../java/gwt';
import { NullPointerException } from '../lang/NullPointerException';
import { NumberFormatException } from '../lang/NumberFormatException';

// The real compilers are the judges of these shapes: see tests/gwt/run.js. The values here are from their output.
const MIN = -(2n ** 63n);
const forAllLongs = (check) =>
  fc.assert(
    fc.property(fc.bigInt(MIN, -MIN - 1n), fc.nat(63), (bits, shift) => check(bits >> BigInt(shift))),
    { seed: 8 },
  );

/** The outline of Closure's Long after renaming. */
class Renamed {
  constructor(low, high) {
    Object.assign(this, { g: low, h: high });
  }
  toString() {
    return Long.fromBits(this.g, this.h).toString();
  }
}

describe('GWT longs', () => {
  test.each([
    [0n, 0],
    [2n ** 44n - 1n, 2 ** 44 - 1],
    [-(2n ** 44n), -(2 ** 44)],
    [2n ** 44n, { l: 0, m: 0, h: 1 }],
    [-(2n ** 44n) - 1n, { l: 4194303, m: 4194303, h: 1048574 }],
    [2n ** 53n + 1n, { l: 1, m: 0, h: 512 }],
    [MIN, { l: 0, m: 0, h: 524288 }],
  ])('%s', (value, shape) => {
    expect(gwt.toGwtLong(value)).toEqual(shape);
    expect(gwt.fromGwtLong(shape)).toBe(value);
  });

  test('round trip', () => forAllLongs((value) => gwt.fromGwtLong(gwt.toGwtLong(value)) === value));

  test.each([
    1.5,
    NaN,
    2 ** 53,
    '1',
    1n,
    {},
    { l: -1, m: 0, h: 0 },
    { l: 0, m: 2 ** 22, h: 0 },
    { l: 0, m: 0, h: 2 ** 20 },
  ])('refuses to read %p', (value) => expect(() => gwt.fromGwtLong(value)).toThrow(TypeError));
});

describe('J2CL longs', () => {
  const sample = new Renamed(5, 0);

  test.each([
    [MIN, 0, -2147483648],
    [2n ** 53n + 1n, 1, 2097152],
    [-1n, -1, -1],
  ])('%s', (value, low, high) => {
    expect(gwt.toJ2clLong(value, sample)).toStrictEqual(new Renamed(low, high));
    expect(gwt.fromJ2clLong(new Renamed(low, high))).toBe(value);
  });

  test('round trip', () => forAllLongs((value) => gwt.fromJ2clLong(gwt.toJ2clLong(value, sample)) === value));

  class Point {
    x = 1;
    y = 2;
  }
  const bare = Object.assign(Object.create(null), { g: 1, h: 2 });
  test.each([[5], [{ g: 1, h: 2 }], [new Point()], [bare], [[1, 2]], [new Renamed(0.5, 0)]])('refuses %p', (value) => {
    expect(() => gwt.fromJ2clLong(value)).toThrow(TypeError);
    expect(() => gwt.toJ2clLong(1n, value)).toThrow(TypeError);
  });
});

describe('long.js', () => {
  test('agrees with its own text, signed and unsigned', () =>
    forAllLongs((value) => {
      for (const [integer, unsigned] of [
        [value, false],
        [BigInt.asUintN(64, value), true],
      ]) {
        const long = Long.fromString(`${integer}`, unsigned);
        expect(gwt.fromLongJs(long)).toBe(integer);
        expect(gwt.toLongJs(integer, Long, unsigned)).toEqual(long);
      }
    }));

  test('refuses what it cannot hold or read', () => {
    expect(() => gwt.toLongJs(-1n, Long, true)).toThrow(TypeError);
    expect(() => gwt.toLongJs(2n ** 64n, Long, true)).toThrow(TypeError);
    expect(() => gwt.toLongJs(1n, {})).toThrow("long.js's Long class");
    expect(() => gwt.fromLongJs({ low: 1 })).toThrow(TypeError);
  });
});

test.each([2n ** 63n, MIN - 1n, 2 ** 53, 0.5, '1'])('%p is not a long', (value) => {
  expect(() => gwt.toGwtLong(value)).toThrow(TypeError);
  expect(() => gwt.toJ2clLong(value, new Renamed(0, 0))).toThrow(TypeError);
  expect(() => gwt.toLongJs(value, Long)).toThrow(TypeError);
});

describe('BigDecimal and BigInteger', () => {
  const printing = (text) => ({ toString: () => text });

  test.each([
    ['-1.2300', -12300n, 4],
    ['0E-10', 0n, 10],
    ['1.0E+2147483649', 10n, -2147483648],
  ])('%s keeps its scale', (text, unscaled, scale) => {
    const value = gwt.fromJavaBigDecimal(printing(text));
    expect([value.unscaledValue().toBigInt(), value.scale()]).toEqual([unscaled, scale]);
  });

  test('refuses what is not one', () => {
    expect(() => gwt.fromJavaBigInteger(printing('1.5'))).toThrow(NumberFormatException);
    expect(() => gwt.fromJavaBigDecimal(0.1)).toThrow(TypeError);
    expect(() => gwt.fromJavaBigDecimal([1])).toThrow(TypeError);
  });
});

test.each(Object.keys(gwt))('%s takes null as Java does', (name) => {
  expect(() => gwt[name](null)).toThrow(NullPointerException);
});
