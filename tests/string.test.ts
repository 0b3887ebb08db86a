import '../java/locales';
import { toUpperCase } from '../java/strings';
import { Double } from '../lang/Double';
import { Float } from '../lang/Float';
import { Long } from '../lang/Long';
import { String } from '../lang/String';
import { StringBuilder } from '../lang/StringBuilder';
import { Locale } from '../util/Locale';

describe.each([
  ['String.valueOf', (value) => String.valueOf(value)],
  ['StringBuilder.append', (value) => new StringBuilder().append(value).toString()],
  ['StringBuilder.insert', (value) => new StringBuilder().insert(0, value).toString()],
])('%s', (method, textOf) => {
  test.each([
    [100, '100'],
    [-0, '0'],
    [2 ** 53 - 1, '9007199254740991'],
    [2 ** 53, '9.007199254740992E15'],
    [0.0001, '1.0E-4'],
    [NaN, 'NaN'],
    [-(2n ** 63n), '-9223372036854775808'],
    [Double.valueOf(100), '100.0'],
    [Float.valueOf(0.1), '0.1'],
    [Long.valueOf(7), '7'],
    [undefined, 'null'],
    [{ toString: () => null }, 'null'],
    [{ toString: () => 'text', valueOf: () => 5 }, 'text'],
    [Uint16Array.of(104, 105), 'hi'],
  ])('gives %p as %s', (value, text) => {
    expect(textOf(value)).toBe(text);
  });

  test.each([[2n ** 63n], [[1, 2]], [['ab']], [Object.create(null)]])('refuses %p', (value) => {
    expect(() => textOf(value)).toThrow(TypeError);
    expect(() => textOf(value)).toThrow(`${method}: expected`);
  });
});

test('the twins print a number as a double or a float', () => {
  expect([String.valueOf$double(5), String.valueOf$double(-0), String.valueOf$float(1 / 3)]).toEqual([
    '5.0',
    '-0.0',
    '0.33333334',
  ]);
  expect(`${new StringBuilder('|').append$float(0.1).insert$int$double(0, 1e7)}`).toBe('1.0E7|0.1');
});

test('a count of arguments that no overload takes is a TypeError', () => {
  expect(() => String.valueOf(255, 16)).toThrow(new TypeError('String.valueOf: expected 1 or 3 argument(s), got 2'));
  expect(() => new StringBuilder().append('a', 'b')).toThrow(TypeError);
  expect(() => new StringBuilder().append()).toThrow(TypeError);
  expect(() => new StringBuilder().insert('a')).toThrow(TypeError);
});

test('Lithuanian drops the dot of an i only once the JDK would have begun to map the text', () => {
  const upperCase = (start) => toUpperCase(`${start}\u1d62\u0307`, Locale.of('lt'));
  expect(['J', 'İ', '\ud800'].map(upperCase)).toEqual(['J\u1d62\u0307', 'İ\u1d62', '\ud800\u1d62']);
});

test('Infinity has a plain I in Turkish capitals', () => {
  expect(String.format(Locale.of('tr'), '%G', Infinity)).toBe('INFINITY');
});
