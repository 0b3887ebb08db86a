// Computes the lines that Answers.java prints, and the digests of them that npm test checks.
const { createHash } = require('node:crypto');
const path = require('node:path');

const AMOUNTS = ['0', '-0.004', '0.125', '-1.5', '1234.5', '-12345678.905', '98765432109876543210.123456'];
const MANTISSAS = ['1', '-2.1', '5'];
const BASES = ['en-US', 'en-FI', 'de', 'ar-EG', 'hi-IN', 'zh-Hant-HK', 'pt-BR'];
const KEYWORDS = `nu-latn nu-arab nu-thai nu-roman cu-jpy cu-kwd cf-account rg-chzzzz rg-ptzzzz
  cf-account-cu-usd-rg-inzzzz nu-latn-rg-chzzzz cf-account-nu-deva-rg-dezzzz`.split(/\s+/);
const POWERS = Array.from({ length: 14 }, (_, index) => index + 2);

const line = (name, answers) =>
  [name, ...answers].join('\t').replace(/[^\0-\x7f]/g, (unit) => `{${unit.charCodeAt(0)}}`);

const sorted = (values) => [...values].map(String).sort();

/** @type {(java: object) => string[]} */
function answerLines({ math: { BigDecimal }, text: { NumberFormat, ParsePosition }, util: { Currency, Locale } }) {
  function read(format, text) {
    const position = new ParsePosition(0);
    return `${format.parse(text, position)}@${position.getIndex()}`;
  }

  const plainAnswers = (locale) =>
    ['Number', 'Integer', 'Percent', 'Currency'].flatMap((kind) => {
      const format = NumberFormat[`get${kind}Instance`](locale);
      const exact = format.clone();
      exact.setStrict(true);
      exact.setParseBigDecimal(true);
      return AMOUNTS.map((amount) => {
        const text = format.format(new BigDecimal(amount));
        return [text, format.format(Number(amount)), read(format, text), read(exact, text)].join(' ');
      });
    });

  const compactAnswers = (locale) =>
    NumberFormat.Style.values().flatMap((style) => {
      const format = NumberFormat.getCompactNumberInstance(locale, style);
      format.setMaximumFractionDigits(1);
      const texts = POWERS.flatMap((power) => MANTISSAS.map((each) => format.format(Number(`${each}e${power}`))));
      return texts.map((text) => `${text} ${read(format, text)}`);
    });

  const describe = (currency) => `${currency} ${currency.getNumericCode()} ${currency.getDefaultFractionDigits()}`;
  const extended = BASES.flatMap((base) => KEYWORDS.map((each) => Locale.forLanguageTag(`${base}-u-${each}`)));
  return [
    line('Locale', sorted(Locale.getAvailableLocales())),
    line('availableLocales', sorted(Locale.availableLocales().toList())),
    line('NumberFormat', sorted(NumberFormat.getAvailableLocales())),
    line('Currency', sorted([...Currency.getAvailableCurrencies()].map(describe))),
    line('availableCurrencies', sorted(Currency.availableCurrencies().toList())),
    ...Locale.IsoCountryCode.values().map((kind) => line(kind.name(), sorted(Locale.getISOCountries(kind)))),
    ...[...Locale.getAvailableLocales(), ...extended].map((locale) =>
      line(`in ${locale}`, [...plainAnswers(locale), ...compactAnswers(locale)]),
    ),
  ];
}

/** @type {(lines: string[]) => string[]} */
const digestsOf = (lines) =>
  lines.map((each) => `${each.split('\t')[0]} ${createHash('sha256').update(each).digest('hex').slice(0, 8)}`).sort();

module.exports = { answerLines, digestsOf, recordingFile: path.join(__dirname, 'digests.txt') };
