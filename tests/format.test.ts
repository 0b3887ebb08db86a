import { java } from '../java';

const { Byte, Double, String, UnsupportedOperationException } = java.lang;
const { BigDecimal } = java.math;
const { IllegalFormatConversionException, IllegalFormatException } = java.util;

// The oracle passes boxes alone. Each text here is what JDK 25 gives for the primitive that the value stands for.
test.each([
  ['%x', -1, 'ffffffff'],
  ['%x', -(2 ** 31) - 1, 'ffffffff7fffffff'],
  ['%x', -1n, 'ffffffffffffffff'],
  ['%x', Byte.valueOf(-1), 'ff'],
  ['%o', -8, '37777777770'],
  ['%,d', 2 ** 53 - 1, '9,007,199,254,740,991'],
  ['%+d', -0, '+0'],
  ['%.2f', 3, '3.00'],
  ['%.1f', -0, '-0.0'],
  ['%.2f', 1.005, '1.01'],
  ['%e', 100, '1.000000e+02'],
  ['%g', 100, '100.000'],
  ['%a', 3, '0x1.8p1'],
  ['%s', 100, '100'],
  ['%s', Double.valueOf(100), '100.0'],
  ['%s', 1e21, '1.0E21'],
  ['%s', 5n, '5'],
  ['%5s', undefined, ' null'],
  ['%S', { toString: () => 'straße' }, 'STRASSE'],
  ['%c', 'x', 'x'],
  ['%c', 0x1f600, '😀'],
  ['%b', false, 'false'],
  ['%b', 0, 'true'],
  ['%b', '', 'true'],
  ['%h', -1, 'ffffffff'],
  ['%h', 2 ** 40, '100'],
  ['%h', -1n, '0'],
  ['%h', 0.5, '3fe00000'],
  ['%h', true, '4cf'],
  ['%h', { hashCode: () => 255 }, 'ff'],
])('%s of %p is %p', (format, value, text) => {
  expect(String.format(format, value)).toBe(text);
});

test.each([
  ['%d', 1.5, 'd != java.lang.Double'],
  ['%d', 2 ** 53, 'd != java.lang.Double'],
  ['%x', NaN, 'x != java.lang.Double'],
  ['%d', '5', 'd != java.lang.String'],
  ['%f', 5n, 'f != java.lang.Long'],
  ['%c', 2 ** 32 + 65, 'c != java.lang.Long'],
  ['%c', 'ab', 'c != java.lang.String'],
])('%s refuses %p', (format, value, message) => {
  expect(() => String.format(format, value)).toThrow(IllegalFormatConversionException);
  expect(() => String.format(format, value)).toThrow(message);
});

test('a bigint beyond the long range is not wrapped', () => {
  expect(() => String.format('%x', 2n ** 64n)).toThrow(TypeError);
});

test('a lone array or null is the list of arguments', () => {
  expect(String.format('%d-%d', [1, 2])).toBe('1-2');
  expect(String.format('%s %s', null)).toBe('null null');
});

test("an argument's toString may format too", () => {
  const point = { toString: () => String.format('(%d, %d)', 1, 2) };
  expect(String.format('%s and %s', point, point)).toBe('(1, 2) and (1, 2)');
});

test('an index of zero is caught by the public parent of its exception', () => {
  expect(() => String.format('%0$d', 1)).toThrow(IllegalFormatException);
});

test('a message leaves out the index of %%, which takes no argument', () => {
  expect(() => String.format('%2$-%')).toThrow(new java.util.MissingFormatWidthException('%-%'));
});

test('dates and locales get a clear error', () => {
  expect(() => String.format('%tY', 0n)).toThrow(UnsupportedOperationException);
  expect(() => String.format({ language: 'de' }, '%d', 1)).toThrow('String.format: expected a String');
});

test.each([
  ['%.9e', '1339930625', '1.339930625e+9'],
  ['%.8e', '1339930625', '1.33993063e+09'],
  ['%.9e', '999999999.99', '1.000000000e+9'],
  ['%.10e', '1000000000.0', '1.0000000000e+09'],
  ['%e', '0.000', '0.000000e-03'],
  ['%g', '0.000', '0.00000e-03'],
  ['%f', '-0.00000001', '-0.000000'],
  ['%f', '0E+900000000', '0.000000'],
  ['%e', '1E+900000000', '1.000000e+900000000'],
  ['%g', '1E-900000000', '1.00000e-900000000'],
])('%s of the BigDecimal %s is %s, as on JDK 25', (format, decimal, text) => {
  expect(String.format(format, new BigDecimal(decimal))).toBe(text);
});

test('thousands are grouped all along a long number', () => {
  expect(String.format('%,.0f', new BigDecimal('12E+6003'))).toBe(`12${',000'.repeat(2001)}`);
});
