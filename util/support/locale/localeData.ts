// Where the classes get a locale's data. English and the root locale are built in; `javalib/locales` supplies the rest.
import { localeNotLoaded } from '../../../internal/messages/locale';
import { IllegalStateException } from '../../../lang/IllegalStateException';
import type { LocaleCore, LocaleParts } from './LocaleCore';

/** The signs that a locale writes numbers with. */
export interface NumberSigns {
  readonly zero: string;
  readonly decimal: string;
  readonly grouping: string;
  /** 0 where digits are not grouped. */
  readonly groupingSize: number;
}

export interface LocaleSource {
  numbers(parts: LocaleParts): NumberSigns;
}

export const loaded: { source?: LocaleSource } = {};

/** Undefined for a locale whose data is built in. */
export function sourceFor(locale: LocaleCore): LocaleSource | undefined {
  const { language, script, country, variant, extensions } = locale.parts;
  const isEnglish = language === 'en' && (!country || country === 'US');
  if ((isEnglish || !(language || country)) && !(script || variant || extensions)) return undefined;
  if (!loaded.source) throw new IllegalStateException(localeNotLoaded(`${locale}`));
  return loaded.source;
}
