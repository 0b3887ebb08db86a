// What the oracle's samples do not reach: every locale, the default locale, data that is not loaded, and rare cases.
import { readFileSync } from 'node:fs';
import { BigDecimal, DecimalFormat, java, Locale, MessageFormat, NumberFormat, parseAmount } from '../java';
import '../java/locales';
import { recordingFile } from './locales/answers';
import { node } from './support/child';

const printed = (code, env = {}) => node(['-p', code], { env: { ...process.env, ...env } }).stdout.trim();

test("every locale's formats print and read as JDK 25's did", () => {
  // Jest's own globals would make this several times slower.
  const digests = printed(`require('javalib/locales');
    const { answerLines, digestsOf } = require('./tests/locales/answers');
    digestsOf(answerLines(require('javalib').java)).join('\\n')`);
  expect(digests.split('\n')).toEqual(readFileSync(recordingFile, 'utf8').trim().split('\n'));
});

describe('the default locale', () => {
  afterEach(() => Locale.setDefault(Locale.US));

  test("is en-US whatever the machine's is", () => {
    const code =
      "const { Locale, NumberFormat } = require('javalib'); `${Locale.getDefault()} ${NumberFormat.getInstance().format(1234.5)}`";
    expect(printed(code, { LC_ALL: 'de_DE.UTF-8', LANG: 'de_DE.UTF-8' })).toBe('en_US 1,234.5');
  });

  test('reaches the formats, String and parseAmount once it is set', () => {
    const earlier = new DecimalFormat('0.0');
    Locale.setDefault(Locale.of('tr', 'TR'));
    expect(new DecimalFormat('#,##0.0').format(1234.5)).toBe('1.234,5');
    expect(java.lang.String.format('%.1f %S', 1.5, 'i')).toBe('1,5 İ');
    expect(parseAmount('1,5').toString()).toBe('1.5');
    expect(earlier.format(1.5)).toBe('1.5');
  });

  test('can be set for formatting alone', () => {
    Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
    expect(NumberFormat.getInstance().format(1.5)).toBe('1,5');
    expect(Locale.getDefault()).toBe(Locale.US);
  });
});

test.each([
  'NumberFormat.getInstance(Locale.GERMANY)',
  'new DecimalFormatSymbols(Locale.UK)',
  "Currency.getInstance('EUR').getSymbol(Locale.FRANCE)",
  "java.lang.String.format(Locale.GERMANY, '%.1f', 1.5)",
  "parseAmount('1', Locale.GERMANY)",
  "Locale.setDefault(Locale.GERMANY), new DecimalFormat('0')",
  'Locale.getAvailableLocales()',
])('without the data, %s names the import', (code) => {
  expect(printed(`with (require('javalib')) try { ${code} } catch (error) { error.toString() }`)).toMatch(
    /^java.lang.IllegalStateException: .*import 'javalib\/locales'$/,
  );
});

describe('rare cases give what JDK 25 gave', () => {
  const compact = (tag) => NumberFormat.getCompactNumberInstance(Locale.forLanguageTag(tag), NumberFormat.Style.SHORT);

  test('a compact double gets its unit before it is rounded', () => {
    expect([929300999.9, 929301000, 999949.9].map((each) => compact('en').format(each))).toEqual([
      '929M',
      '1B',
      '1000K',
    ]);
  });

  test("a compact number that starts with its point takes the unit's last plural form", () => {
    const format = NumberFormat.getCompactNumberInstance(Locale.of('pl'), NumberFormat.Style.LONG);
    expect(`${format.parse(',22 miliona')}`).toBe('220000');
  });

  test('a compact form without digits is read as a Long', () => {
    const format = compact('ff-Adlm');
    format.setParseBigDecimal(true);
    expect(format.parse('\u{1e936}')).toEqual(java.lang.Long.valueOf(1_000_000_000n));
  });

  test.each([
    ['12.5E9999999999', -2147483644],
    ['0.0012E2147483648', -2147483644],
    ['1E-2147483647', 2147483647],
  ])('%s has the scale %i', (text, scale) => {
    const format = new DecimalFormat('0.#');
    format.setParseBigDecimal(true);
    expect(format.parse(text).scale()).toBe(scale);
  });

  test('a tiny double that is next to a power of ten prints as that power', () => {
    expect([1e-323, 1e-322].map((each) => new DecimalFormat('0.0E0').format(each))).toEqual(['1.0E-323', '1.0E-322']);
  });

  test('an infinity times zero is NaN', () => {
    const format = new DecimalFormat('a0b');
    format.setMultiplier(0);
    expect(format.format(-Infinity)).toBe('NaN');
  });

  test('a choice of digits overrides a choice of region', () => {
    const inLocale = (tag) => NumberFormat.getCurrencyInstance(Locale.forLanguageTag(tag)).format(1234.5);
    expect(inLocale('en-US-u-rg-dezzzz')).toBe('1.234,50\u00a0€');
    expect(inLocale('en-US-u-nu-latn-rg-dezzzz')).toBe('€1,234.50');
  });

  test('Turkish leaves INFINITY alone', () => {
    expect(java.lang.String.format(Locale.of('tr'), '%A %E %G', Infinity, Infinity, Infinity)).toBe(
      'INFINITY INFINITY INFINITY',
    );
  });

  test("a builder takes no hyphen in another locale's variant", () => {
    expect(() => new Locale.Builder().setLocale(Locale.of('de', 'DE', 'abcde-abcde'))).toThrow('[at index 0]');
  });

  test('a last argument cannot be read beyond the text', () => {
    expect(() => new MessageFormat('{0}').parse('1', new java.text.ParsePosition(3))).toThrow(
      'Range [3, 1) out of bounds',
    );
  });

  test('a message without arguments takes null for its formats', () => {
    expect(() => new MessageFormat('a').setFormatsByArgumentIndex(null)).not.toThrow();
    expect(() => new MessageFormat('{0}').setFormatsByArgumentIndex(null)).toThrow(java.lang.NullPointerException);
  });
});

test('a number of 100,000 digits is printed and read exactly', () => {
  const amount = new BigDecimal(`${'123'.repeat(33_333)}.5`);
  const format = new DecimalFormat('#,##0.0');
  format.setParseBigDecimal(true);
  expect(format.format(amount)).toBe(`${'123,'.repeat(33_332)}123.5`);
  expect(format.parse(format.format(amount))).toEqual(amount);
});

test('a text longer than the engine can hold is an error of Java', () => {
  expect(() => new DecimalFormat('#,##0').format(new BigDecimal('1E+2000000000'))).toThrow(java.lang.Throwable);
});
