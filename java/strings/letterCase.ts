import { stringArg } from '../../lang/support/arguments/arguments';
import { lowerCaseIn, upperCaseIn } from '../../lang/support/unicode/textCase';
import type { Locale } from '../../util/Locale';
import { defaultLocale } from '../../util/support/locale/defaults';
import { localeArg } from '../../util/support/locale/LocaleCore';

/** By Unicode 16, whatever the host knows. Turkish, Azeri and Lithuanian have rules of their own. */
export function toLowerCase(text: string, locale?: Locale): string {
  const method = 'String.toLowerCase';
  const chosen = arguments.length > 1 ? localeArg(locale, method) : defaultLocale();
  return lowerCaseIn(stringArg(text, method), chosen.getLanguage());
}

export function toUpperCase(text: string, locale?: Locale): string {
  const method = 'String.toUpperCase';
  const chosen = arguments.length > 1 ? localeArg(locale, method) : defaultLocale();
  return upperCaseIn(stringArg(text, method), chosen.getLanguage());
}
