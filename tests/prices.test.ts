// A value that fits a number is printed by a path of its own, which depends on its length and its scale.
import fc from 'fast-check';
import { BigDecimal } from '../java';

test.each([
  '0.00',
  '0.01',
  '-0.01',
  '0.10',
  '-0.99',
  '1.00',
  '9999999.99',
  '-9999999.99',
  '10000000.00',
  '21474836.48',
])('%s prints as it was written', (text) => {
  expect(new BigDecimal(text).toString()).toBe(text);
});

function plainText(integer: number, places: number) {
  const digits = `${Math.abs(integer)}`.padStart(places + 1, '0');
  const fraction = places > 0 ? `.${digits.slice(-places)}` : '';
  return (integer < 0 ? '-' : '') + digits.slice(0, digits.length - places) + fraction;
}

test('every length prints at every scale', () => {
  const powers = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));
  const seeded = fc.sample(fc.maxSafeNat(), { seed: 2025, numRuns: 10 });
  const magnitudes = powers.flatMap((power) => [power - 1, power, power + 1, ...seeded.map((each) => each % power)]);
  const integers = [...magnitudes, ...seeded, Number.MAX_SAFE_INTEGER].flatMap((each) => [each, 0 - each]);
  for (let places = 0; places <= 24; places++) {
    const values = integers.map((integer) => BigDecimal.valueOf(integer, places));
    expect(values.map((value) => value.toPlainString())).toEqual(integers.map((each) => plainText(each, places)));
    const withoutExponent = values.filter((value) => value.precision() - 1 - places >= -6);
    expect(values.filter((value) => value.toString() === value.toPlainString())).toEqual(withoutExponent);
  }
});
