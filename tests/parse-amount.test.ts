import fc from 'fast-check';
import { BigDecimal, Locale, NumberFormat, NumberFormatException, parseAmount } from '../java';
import '../java/locales';

const read = (tag, text) => parseAmount(text, Locale.forLanguageTag(tag)).toString();

test.each([
  ['en-US', '1234.50', '1234.50'],
  ['en-US', '\ufeff\u00a0 1,234.50\t\r\n', '1234.50'],
  ['en-US', '1 234\u202f567\u2009890', '1234567890'],
  ['en-US', "1'234\u2019567.5", '1234567.5'],
  ['en-US', '12,34,567.89', '1234567.89'],
  ['en-US', '98,765,432,109,876,543,210.000000000000000001', '98765432109876543210.000000000000000001'],
  ['en-US', '$ 1,234.50 USD', '1234.50'],
  ['en-US', '5eur', '5'],
  ['en-US', 'US$.5', '0.5'],
  ['en-US', '12000.', '12000'],
  ['en-US', '\u2212$5.25', '-5.25'],
  ['en-US', '$\u20135.25', '-5.25'],
  ['en-US', '5.25-', '-5.25'],
  ['en-US', '+5', '5'],
  ['en-US', '($1,234.50)', '-1234.50'],
  ['en-US', ' $ (1,234.50)', '-1234.50'],
  ['en-US', "'00123", '123'],
  ['en-US', '1.2345E+03', '1234.5'],
  ['en-US', '1.2E+04', '12000'],
  ['en-US', '7.5e-01', '0.75'],
  ['en-US', '－１，２３４．５０', '-1234.50'],
  ['en-US', '\u0661\u066c\u0662\u0663\u0664\u066b\u0665', '1234.5'],
  ['en-US', '१,२३,४५६.५', '123456.5'],
  ['en-US', '\u{1d7d9}\u{1d7da}', '12'],
  ['en-IN', 'Rs.500', '500'],
  ['en-IN', '₹1,00,000/-', '100000'],
  ['de-DE', '1.234,50 €', '1234.50'],
  ['de-DE', '12.000', '12000'],
  ['de-DE', '1,234', '1.234'],
  ['de-DE', '12,– €', '12'],
  ['de-DE', '12,5-', '-12.5'],
  ['de-CH', 'Fr. 1’234.–', '1234'],
  ['fr-FR', '1.234,50', '1234.50'],
  ['ja-JP', '▲1,000円', '-1000'],
  ['ar-EG', '1,234.5', '1234.5'],
])('in %s, %j is %s', (tag, text, expected) => expect(read(tag, text)).toBe(expected));

test.each([
  ['en-US', '1,5', 'the grouping separator "," is in the wrong place (the decimal separator is ".")'],
  ['en-US', '1234,50', 'in the wrong place'],
  ['en-US', '0,750', 'in the wrong place'],
  ['en-US', '12,345,67', 'in the wrong place'],
  ['en-US', '1,,234', 'in the wrong place'],
  ['en-US', '12 34', 'in the wrong place'],
  ['en-US', '1 234,567', 'groups digits with both " " and ","'],
  ['en-US', '1.234,50', 'follows the decimal separator'],
  ['en-US', '1.234.567', 'more than one decimal separator'],
  ['en-US', '12abc', '"abc" is not a currency sign or code'],
  ['en-US', 'about 1234.50', '"about" is not a currency'],
  ['en-US', '$1.5m', '"m" is not a currency'],
  ['en-US', '50¢', '"¢" is not a currency'],
  ['en-US', '1²', '"²" is not a currency'],
  ['en-US', 'USD.50', '"USD." is not a currency'],
  ['en-US', '#DIV/0!', 'is not a currency'],
  ['en-US', '€5$', 'more than one currency'],
  ['en-US', '5%', 'a percentage'],
  ['en-US', '(-5)', 'more than one sign'],
  ['en-US', '(5', 'brackets do not enclose'],
  ['en-US', '1,000.-', 'may or may not be a minus sign'],
  ['en-US', '1\n234', '"\\n" cannot stand among the digits'],
  ['en-US', '1e9999', 'exponent has more than three digits'],
  ['en-US', 'NaN', 'it has no digits'],
  ['en-US', ' ', 'it is empty'],
  ['de-DE', '1.5', 'in the wrong place (the decimal separator is ",")'],
  ['de-DE', '5 T€', '"T€" is not a currency'],
  ['fr-FR', '1.234', '"." is not a separator there'],
  ['ja-JP', '¥1,000-', 'may or may not be a minus sign'],
])('in %s, %j is refused: %s', (tag, text, cause) => {
  expect(() => read(tag, text)).toThrow(NumberFormatException);
  expect(() => read(tag, text)).toThrow(cause);
});

test("it reads what every locale's number and currency formats print", () => {
  const misread = Locale.getAvailableLocales().flatMap((locale) =>
    [NumberFormat.getInstance(locale), NumberFormat.getCurrencyInstance(locale)].flatMap((format) => {
      format.setMaximumFractionDigits(2);
      return ['-1234567.89', '1234']
        .map((amount) => new BigDecimal(amount))
        .filter((amount) => parseAmount(format.format(amount), locale).compareTo(amount) !== 0)
        .map((amount) => `${locale} ${amount}`);
    }),
  );
  expect(misread).toEqual([]);
});

test("a price with the other convention's separators is always refused", () => {
  const pairs = fc.constantFrom([Locale.US, Locale.GERMANY], [Locale.GERMANY, Locale.US], [Locale.FRANCE, Locale.UK]);
  const prices = fc.tuple(fc.bigInt(-(10n ** 14n), 10n ** 14n), fc.integer({ min: 1, max: 2 }), fc.boolean());
  const property = fc.property(pairs, prices, ([writer, reader], [unscaled, scale, isGrouped]) => {
    const format = NumberFormat.getInstance(writer);
    format.setMinimumFractionDigits(scale);
    format.setGroupingUsed(isGrouped);
    expect(() => parseAmount(format.format(BigDecimal.valueOf(unscaled, scale)), reader)).toThrow(
      NumberFormatException,
    );
  });
  fc.assert(property, { seed: 13, numRuns: 500 });
});

test('a huge text is refused with a short message, and a wrong type is a TypeError', () => {
  expect(() => parseAmount('1'.repeat(1_000_001))).toThrow(/^.{0,150}more than 1000000 characters$/);
  expect(() => parseAmount('('.repeat(900_000) + '1')).toThrow(/^.{0,200}brackets/);
  expect(() => parseAmount(1.5)).toThrow(TypeError);
  expect(() => parseAmount('1', 'en-US')).toThrow(TypeError);
});
