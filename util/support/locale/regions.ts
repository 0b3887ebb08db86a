// What a locale's country and its Unicode extension say about money.
import { CurrencyCore } from './CurrencyCore';
import { COUNTRY_CURRENCIES } from './data/countryCurrencies';
import type { LocaleParts } from './LocaleCore';
import { keywordOf, upper } from './tags';

/** The rest of the word that starts with a two-letter `code`. */
export const findCode = (words: string, code: string): string | undefined =>
  /^[a-z]{2}$/i.test(code) ? new RegExp(`\\b${code}(\\w+)`).exec(words)?.[1] : undefined;

/** The country whose conventions apply: `-u-rg-chzzzz` asks for Switzerland's. */
export const regionOf = (parts: LocaleParts): string =>
  upper(/^([a-z]{2})zzzz$/.exec(keywordOf(parts, 'rg') ?? '')?.[1] ?? parts.country);

/** Null for a country without a currency, and undefined for what is no country. */
export function currencyCodeOf(parts: LocaleParts): string | null | undefined {
  const chosen = upper(keywordOf(parts, 'cu') ?? '');
  const code = CurrencyCore.withCode(chosen) ? chosen : findCode(COUNTRY_CURRENCIES, regionOf(parts));
  return code === 'null' ? null : code;
}
