import fc from 'fast-check';
import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { ClassCastException, Double, Float, Long, NullPointerException, NumberFormatException } from '../java/lang';

const seeded = { seed: 25, numRuns: 2000 };

describe('text', () => {
  test.each([
    [1e-45, '1.4E-45'],
    [1e-44, '9.8E-45'],
    [2097152.25, '2097152.2'],
    [2097152.75, '2097152.8'],
    [2 ** 25, '3.3554432E7'],
    [9999999, '9999999.0'],
    [0.001, '0.001'],
    [0.00099999, '9.9999E-4'],
    [-0, '-0.0'],
  ])('the float %p prints as %s', (value, text) => {
    expect(Float.toString(value)).toBe(text);
  });

  test('every float reads back from its decimal and its hexadecimal text', () => {
    const readsBack = (value) =>
      [Float.toString(value), Float.toHexString(value)].every((text) => Object.is(Float.parseFloat(text), value));
    fc.assert(fc.property(fc.float(), readsBack), seeded);
  });

  test('every double reads back from its decimal and its hexadecimal text', () => {
    const readsBack = (value) =>
      [Double.toString(value), Double.toHexString(value)].every((text) => Object.is(Double.parseDouble(text), value));
    fc.assert(fc.property(fc.double(), readsBack), seeded);
  });

  test.each(['0b1', '0o7', '0x10', '1_000', '1n', '\u00a01', '\ufeff1', '\u0661', 'infinity'])(
    '%j is not a Java number',
    (text) => {
      expect(() => Double.parseDouble(text)).toThrow(new NumberFormatException(`For input string: "${text}"`));
    },
  );
});

describe('a float is rounded once', () => {
  test.each([
    ['1.00000005960464478', 1 + 2 ** -23],
    ['1.000000059604644775390625', 1],
    ['1.00000017881393432', 1 + 2 ** -23],
    ['3.4028235677973366e38', Float.MAX_VALUE],
    ['7.0064923216240854e-46', Float.MIN_VALUE],
    ['0x1.00000100000000001p0', 1 + 2 ** -23],
  ])('from %s', (text, value) => {
    expect(Float.parseFloat(text)).toBe(value);
  });

  test('from a long', () => {
    expect(Float.valueOf(2n ** 60n + 2n ** 36n + 1n).floatValue()).toBe(2 ** 60 + 2 ** 37);
  });
});

describe('megabytes of text', () => {
  const count = 5_000_000;
  const zeros = '0'.repeat(count);

  test('the last digit still breaks a tie', () => {
    expect(Double.parseDouble(`9007199254740993.${zeros}`)).toBe(2 ** 53);
    expect(Double.parseDouble(`9007199254740993.${zeros}1`)).toBe(2 ** 53 + 2);
    expect(Float.parseFloat(`16777217.${zeros}1`)).toBe(2 ** 24 + 2);
    expect(Float.parseFloat(`0x1.000001${zeros}1p0`)).toBe(1 + 2 ** -23);
  });

  test('an exponent makes up for the digits', () => {
    expect(Double.parseDouble(`0.${zeros}25e${count}`)).toBe(0.25);
    expect(Double.parseDouble(`25${zeros}e-${zeros}${count}`)).toBe(25);
    expect(Double.parseDouble(`0x3${zeros}p-${4 * count}`)).toBe(3);
  });

  test('an exponent of any length saturates', () => {
    expect(Double.parseDouble(`1e1${zeros}`)).toBe(Infinity);
    expect(Double.parseDouble(`-1e-1${zeros}`)).toBe(-0);
    expect(Float.parseFloat(`0x0p1${zeros}`)).toBe(0);
  });

  test('a fault at the end is found, and quoted briefly', () => {
    const blanks = ' '.repeat(count);
    for (const text of [`${zeros}x`, `1e${zeros}x`, `0x${zeros}`, `1${blanks}1`]) {
      expect(() => Double.parseDouble(text)).toThrow(/^For input string: ".{497} \.\.\. .{498}"$/);
    }
    expect(() => Double.parseDouble('.'.repeat(count))).toThrow('multiple points');
    expect(Double.parseDouble(`${blanks}1${blanks}`)).toBe(1);
  });
});

describe('boxes', () => {
  test('a primitive argument counts as boxed', () => {
    expect(Double.valueOf(NaN).equals(NaN)).toBe(true);
    expect(Double.valueOf(0).equals(-0)).toBe(false);
    expect(Double.valueOf(1).equals(1n)).toBe(false);
    expect(Float.valueOf(0.1).equals(0.1)).toBe(true);
    expect(Float.valueOf(NaN).equals(null)).toBe(false);
    expect(Float.valueOf(0.1).compareTo(0.1)).toBe(0);
    expect(Double.valueOf(-0).compareTo(0)).toBe(-1);
    expect(() => Double.valueOf(1).compareTo(1n)).toThrow(ClassCastException);
  });

  test('a box counts as its primitive', () => {
    expect(Double.toString(Float.valueOf(0.1))).toBe('0.10000000149011612');
    expect(Double.sum(Long.valueOf(2), Double.valueOf(0.5))).toBe(2.5);
  });

  test('JavaScript sees the value', () => {
    const box = new Float('0.1');
    expect([`${box}`, '' + box, inspect(box), +box]).toEqual(['0.1', '0.1', '0.1', Math.fround(0.1)]);
    expect(JSON.stringify([Double.valueOf(3), Float.valueOf(0.5)])).toBe('[3,0.5]');
    deepStrictEqual(Double.valueOf('2.50'), new Double(2.5));
    notDeepStrictEqual(Double.valueOf(0), Double.valueOf(-0));
  });
});

test("every NaN has the bits of Java's own", () => {
  const odd = Double.longBitsToDouble(-1n);
  expect(Double.doubleToRawLongBits(odd)).toBe(0x7ff8000000000000n);
  expect(Double.hashCode(odd)).toBe(0x7ff80000);
  expect(Float.floatToRawIntBits(Float.intBitsToFloat(-1))).toBe(0x7fc00000);
});

test('every float16 but NaN survives the trip through float', () => {
  const all = Array.from({ length: 2 ** 16 }, (_, index) => index - 2 ** 15);
  const changed = all.filter((bits) => Float.floatToFloat16(Float.float16ToFloat(bits)) !== bits);
  expect(changed).toEqual(all.filter((bits) => (bits & 0x7fff) > 0x7c00 && bits !== 0x7e00));
});

test.each([
  [() => Double.parseDouble(1), 'Double.parseDouble: expected a String, got 1'],
  [() => Double.isNaN('x'), 'Double.isNaN: expected a double, got "x"'],
  [() => Double.valueOf('10', 2), 'Double.valueOf: expected 1 argument(s), got 2'],
  [() => Double.toString(255, 16), 'Double.toString: expected 1 argument(s), got 2'],
  [() => Double.valueOf(255).toString(16), 'Double#toString: expected 0 argument(s), got 1'],
  [() => Float.max(1, 2, 3), 'Float.max: expected 2 argument(s), got 3'],
  [() => new Float(true), 'new Float: expected a float, got true'],
  [() => Float.intBitsToFloat(0.5), 'Float.intBitsToFloat: expected an int, got 0.5'],
  [() => Float.float16ToFloat(0x8000), 'Float.float16ToFloat: expected a short, got 32768'],
])('%# is a TypeError', (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test('undefined counts as null', () => {
  expect(() => Double.valueOf(undefined)).toThrow(NullPointerException);
});
