// The oracle compares every function with the JVM. These are the known faults of other runtimes, and bad arguments.
import { java } from '../java';
import * as operators from '../java/operators';
import { readRecording } from './oracle/recordings';

const { doubleToInt, doubleToLong, doubleToShort, intAdd, intDivide, intNegate, intRemainder } = operators;
const { intShiftLeft, longAdd, longAnd, longRemainder, longShiftLeft, longToFloat } = operators;

test('a cast to long truncates', () => expect(doubleToLong(-7.6)).toBe(-7n));

test('a cast from double saturates to int before it narrows', () => {
  expect(doubleToInt(6.5e9)).toBe(2147483647);
  expect(doubleToShort(6.5e9)).toBe(-1);
});

test('long shifts and masks act on 64 bits', () => {
  expect(longAnd(longShiftLeft(5n, 41), 0x7f0000000000n)).toBe(10995116277760n);
});

test('int addition wraps', () => expect(intAdd(1900000000, 1700000000)).toBe(-694967296));

test.each([() => intDivide(37, 0), () => longRemainder(37n, 0n)])('division by zero throws', (divide) => {
  expect(divide).toThrow(java.lang.ArithmeticException);
  expect(divide).toThrow(/^\/ by zero$/);
});

test('a long is rounded to float once', () => {
  const aboveTie = 2n ** 60n + 2n ** 36n + 1n;
  expect(longToFloat(aboveTie)).toBe(2 ** 60 + 2 ** 37);
});

test('an int is never -0', () => {
  expect([intNegate(0), intRemainder(-4, 2), intDivide(-1, 2), doubleToInt(-0.5)]).toEqual([0, 0, 0, 0]);
});

test('boxes and safe integers count as their primitives', () => {
  expect(longAdd(java.lang.Long.valueOf(2n ** 62n) as never, 1)).toBe(2n ** 62n + 1n);
  expect(intShiftLeft(java.lang.Integer.valueOf(1) as never, 33n)).toBe(2);
});

test.each([
  ['a fraction', () => intAdd(1.5, 1)],
  ['a number outside int', () => intAdd(2 ** 31, 1)],
  ['a bigint for an int', () => intAdd(1n as never, 1)],
  ['an unsafe integer', () => longAdd(2 ** 53, 1n)],
  ['a bigint outside long', () => longAdd(2n ** 63n, 1n)],
  ['a fractional distance', () => intShiftLeft(1, 0.5)],
  ['a number outside byte', () => operators.byteToInt(128)],
])('%s is a TypeError', (_, call) => expect(call).toThrow(TypeError));

test.each(Object.entries(operators))('%s checks each argument', (name, operator) => {
  const good = name.startsWith('char') ? 'a' : 1;
  for (let position = 0; position < operator.length; position++) {
    const callWith = (bad) => () => Reflect.apply(operator, null, Object.assign([good, good], { [position]: bad }));
    expect(callWith('12')).toThrow(TypeError);
    expect(callWith('12')).toThrow(name);
    expect(callWith(null)).toThrow(java.lang.NullPointerException);
  }
});

test('the oracle covers every function', () => {
  const headers = readRecording('operators').filter((line) => line.startsWith('{'));
  const covered = new Set(headers.map((line) => JSON.parse(line).member.split('(')[0]));
  expect([...covered].sort()).toEqual(Object.keys(operators).sort());
});
