import type { Currency } from '../../../util/Currency';
import type { Locale } from '../../../util/Locale';
import { CurrencyCore } from '../../../util/support/locale/CurrencyCore';
import { sourceFor } from '../../../util/support/locale/localeData';
import { numberDataOf } from '../../../util/support/locale/numberData';
import type { Settings, Signs } from './settings';

const signsOfLocales = new WeakMap<Locale, Signs>();

export const withCurrency = (signs: Signs, currency: Currency): Signs => ({
  ...signs,
  currency,
  currencyCode: currency.getCurrencyCode(),
  currencySymbol: currency.getSymbol(signs.locale),
});

function readSigns(locale: Locale): Signs {
  const source = sourceFor(locale);
  const code = source ? source.currency(locale.parts) : locale.parts.country && 'USD';
  const currency = CurrencyCore.withCode(code || 'XXX')!;
  const signs = { ...numberDataOf(locale), digit: '#', locale, currency, currencyCode: 'XXX', currencySymbol: '\xa4' };
  return code ? withCurrency(signs, currency) : signs;
}

export function signsOf(locale: Locale): Signs {
  if (!signsOfLocales.has(locale)) signsOfLocales.set(locale, readSigns(locale));
  return signsOfLocales.get(locale)!;
}

export const equalSigns = (a: Signs, b: Signs): boolean =>
  a.locale.equals(b.locale) &&
  Object.entries(a).every(([key, sign]) => typeof sign !== 'string' || sign === b[key as keyof Signs]);

export const equalSettings = (a: Settings, b: Settings): boolean =>
  equalSigns(a.signs, b.signs) &&
  a.affixes.every(({ text }, index) => text === b.affixes[index].text) &&
  Object.entries(a).every(
    ([key, value]) => typeof value === 'object' || key === 'isMoney' || value === b[key as keyof Settings],
  );
