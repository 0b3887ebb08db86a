import { ArithmeticException, Double, Float, Integer, Long, NullPointerException } from '../java/lang';
import { Math as JavaMath, StrictMath } from '../java/lang';
import { java } from '../java';
import { recordedMembers } from './oracle/recordings';
import { createReplay } from './oracle/replay';

const MIN_INT = -(2 ** 31);
const MAX_INT = 2 ** 31 - 1;
const float = (value) => Float.valueOf(value);

describe.each([JavaMath, StrictMath])('%p', (type) => {
  test.each([
    // A number picks double where there is one.
    ['abs', [MIN_INT], 2 ** 31],
    ['round', [2.5], 3n],
    ['round', [1e10], 10n ** 10n],
    ['ulp', [1], 2 ** -52],
    ['clamp', [0.5, 0, 1], 0.5],
    // Otherwise it picks int if it fits, and else long.
    ['addExact', [1, 2], 3],
    ['addExact', [2 ** 31, 2], 2n ** 31n + 2n],
    ['floorDiv', [MIN_INT, -1], MIN_INT],
    ['multiplyExact', [0, -1], 0],
    ['negateExact', [0], 0],
    ['floorMod', [-(2 ** 40), 7], 5],
    // A bigint picks long, unless another argument is a double.
    ['addExact', [MAX_INT, 1n], 2n ** 31n],
    ['floorDiv', [MIN_INT, -1n], 2n ** 31n],
    ['floorMod', [-1n, 7], 6],
    ['floorMod', [-1, 7n], 6n],
    ['unsignedMultiplyExact', [1n, -1], 2n ** 32n - 1n],
    ['unsignedMultiplyExact', [1, -1n], -1n],
    ['max', [2n ** 53n + 1n, 2], 2n ** 53n + 1n],
    ['max', [1n, 2.5], 2.5],
    ['min', [1n, NaN], NaN],
    ['clamp', [2n ** 40n, 0, 9], 9],
    ['clamp', [5, 0, 9n], 5n],
    ['clamp', [0n, 0.5, 9], 0.5],
    // With no long overload, Java widens a long to float before double.
    ['round', [123456789n], 123456792],
    ['sqrt', [16n], 4],
    // A box picks as in Java.
    ['abs', [Integer.valueOf(MIN_INT)], MIN_INT],
    ['abs', [Long.valueOf(-1)], 1n],
    ['abs', [Double.valueOf(MIN_INT)], 2 ** 31],
    ['max', [Integer.valueOf(1), 2], 2],
    ['max', [float(1), 2n ** 24n + 1n], 2 ** 24],
    ['round', [float(2.5)], 3],
    ['ulp', [float(1)], 2 ** -23],
    ['nextAfter', [float(1), 2], 1 + 2 ** -23],
  ])('case %#: %s picks its overload', (name, args, expected) => {
    expect(type[name](...args)).toBe(expected);
  });

  test.each([
    ['max', [1, 2, 3], 'expected 2 argument(s), got 3'],
    ['min', [1n, 2n, 3n], 'expected 2 argument(s), got 3'],
    ['max', [1], 'expected 2 argument(s), got 1'],
    ['hypot', [1, 2, 3], 'expected 2 argument(s), got 3'],
    ['addExact', [1, 2, 3], 'expected 2 argument(s), got 3'],
    ['round', [1.25, 1], 'expected 1 argument(s), got 2'],
    ['abs', ['1'], 'expected a double'],
    ['round', [{}], 'expected a double'],
    ['floorDiv', [1.5, 1], 'expected a long'],
    ['addExact', [2 ** 53, 1], 'expected a long'],
    ['abs', [2n ** 63n], 'expected a long'],
    ['scalb', [1, 0.5], 'expected an int'],
    ['powExact', [2, 3n], 'expected an int'],
    ['abs$int', [2 ** 31], 'expected an int'],
  ])('case %#: %s throws a TypeError', (name, args, message) => {
    expect(() => type[name](...args)).toThrow(TypeError);
    expect(() => type[name](...args)).toThrow(`Math.${name}: ${message}`);
  });

  // The oracle allows these functions an ulp or two, so it would miss a promise of an exact result.
  test.each([
    ['pow', [2, -1074], Number.MIN_VALUE],
    ['pow', [-2, 1023], -8.98846567431158e307],
    ['pow', [-2, -1075], -0],
    ['pow', [3, 33], 5559060566555523],
    ['pow', [10, 22], 1e22],
    ['pow', [-1, 1e300], 1],
    ['pow', [2, 1e300], Infinity],
    ['pow', [-0, 2 ** 51 + 1], -0],
    ['pow', [-Infinity, 2 ** 51 + 0.5], Infinity],
    ['pow', [0.1, 1], 0.1],
    ['pow', [NaN, 0], 1],
    ['exp', [0], 1],
    ['cos', [-0], 1],
    ['cosh', [0], 1],
    ['tanh', [-Infinity], -1],
    ['expm1', [-Infinity], -1],
    ['atan', [Infinity], Math.PI / 2],
    ['atan2', [-0, -1], -Math.PI],
    ['atan2', [1, 0], Math.PI / 2],
    ['atan2', [Infinity, -Infinity], 2.356194490192345],
    ['hypot', [20, 99], 101],
  ])('%s of %j is exact', (name, args, expected) => {
    expect(type[name](...args)).toBe(expected);
  });

  test('log10 is exact on every power of ten that a double holds', () => {
    for (let power = 0; power <= 22; power++) expect(type.log10(Number(`1e${power}`))).toBe(power);
  });

  test('random gives distinct values from 0 up to 1', () => {
    const values = Array.from({ length: 100 }, () => type.random());
    expect(new Set(values.filter((value) => value >= 0 && value < 1)).size).toBe(100);
  });
});

test('a huge exponent is answered without computing the power', () => {
  expect(JavaMath.powExact(-1n, MAX_INT)).toBe(-1n);
  expect(() => JavaMath.powExact(3n, MAX_INT)).toThrow(ArithmeticException);
  expect(JavaMath.scalb(Number.MIN_VALUE, MAX_INT)).toBe(Infinity);
  expect(JavaMath.scalb(-Number.MAX_VALUE, MIN_INT)).toBe(-0);
});

test('a NaN counts as positive whatever its bits', () => {
  expect(JavaMath.copySign(-2, Double.longBitsToDouble(-1n))).toBe(2);
});

test('a function works apart from its class, and refuses null', () => {
  const { max, sqrt } = StrictMath;
  expect([4, 9].map(sqrt)).toEqual([2, 3]);
  expect(() => max(1, null)).toThrow(NullPointerException);
});

test('StrictMath calls none of the functions that engines may approximate', () => {
  const names = 'sin cos tan asin acos atan atan2 sinh cosh tanh exp expm1 log log1p log10 cbrt pow hypot'.split(' ');
  const members = recordedMembers('java.lang.StrictMath').filter(({ name }) => names.includes(name));
  const spies = [...names, 'log2'].map((name) => jest.spyOn(Math, name));
  const { accept, report } = createReplay({ java });
  for (const { calls, ...header } of members) [header, ...calls].forEach((line) => accept(JSON.stringify(line)));
  const called = spies.filter(({ mock }) => mock.calls.length).map(({ mock }) => mock.calls[0]);
  JavaMath.sin(1);
  const seesCalls = spies[0].mock.calls.length > 0;
  jest.restoreAllMocks();
  expect({ called, seesCalls, differences: report.differences }).toEqual({
    called: [],
    seesCalls: true,
    differences: [],
  });
  expect(report.members).toBe(names.length);
});
