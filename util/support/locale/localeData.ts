// Where the classes get a locale's data. English and the root locale are built in; `javalib/locales` supplies the rest.
import { localeNotLoaded } from '../../../internal/messages/locale';
import { IllegalStateException } from '../../../lang/IllegalStateException';
import type { Locale } from '../../Locale';
import type { LocaleCore, LocaleParts } from './LocaleCore';
import type { NumberData } from './numberData';

export interface LocaleSource {
  available(): Locale[];
  numbers(parts: LocaleParts): NumberData;
  /** The pattern for money, which `-u-cf-account` changes. */
  currencyPattern(parts: LocaleParts): string;
  /** The code of the locale's currency, if it has one. */
  currency(parts: LocaleParts): string | undefined;
  currencySymbol(parts: LocaleParts, code: string): string;
  compact(parts: LocaleParts, isLong: boolean): [patterns: string[], pluralRules: string];
  englishName(parts: LocaleParts): string;
}

/** Registered, so that one import serves every copy of javalib, those of the script tags too. */
export const SOURCE = Symbol.for('javalib.locales');

export const loadedSource = (): LocaleSource | undefined => (globalThis as { [SOURCE]?: LocaleSource })[SOURCE];

/** Undefined for a locale whose data is built in. */
export function sourceFor(locale: LocaleCore): LocaleSource | undefined {
  const { language, script, country, variant, extensions } = locale.parts;
  const isEnglish = language === 'en' && (!country || country === 'US');
  if ((isEnglish || !(language || country)) && !(script || variant || extensions)) return undefined;
  const source = loadedSource();
  if (!source) throw new IllegalStateException(localeNotLoaded(`${locale}`));
  return source;
}

/** Chooses from a table of built-in data. */
export const builtIn = (table: readonly string[], locale: LocaleCore): string => table[locale.parts.language ? 1 : 0];

export function englishNameOf(locale: LocaleCore): string {
  const { parts } = locale;
  return sourceFor(locale)?.englishName(parts) ?? (parts.language && `English${parts.country && ' (United States)'}`);
}
