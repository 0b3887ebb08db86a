// toString has a path of its own for two places, which toPlainString does not take.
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

test('a price of any length prints as its plain string', () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.integer({ min: 1, max: 12 }), (integer, length) => {
      const price = BigDecimal.valueOf(integer % 10 ** length, 2);
      expect(price.toString()).toBe(price.toPlainString());
    }),
    { seed: 2025, numRuns: 2000 },
  );
});
