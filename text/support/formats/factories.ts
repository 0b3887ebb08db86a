// The formats that a locale has for each purpose.
import type { Locale } from '../../../util/Locale';
import { BUILT_IN_LONG, BUILT_IN_PLURALS, BUILT_IN_SHORT } from '../../../util/support/locale/data/builtInCompact';
import { builtIn, sourceFor } from '../../../util/support/locale/localeData';
import { numberDataOf } from '../../../util/support/locale/numberData';
import { CompactNumberFormat } from '../../CompactNumberFormat';
import { DecimalFormat } from '../../DecimalFormat';
import { DecimalFormatSymbols } from '../../DecimalFormatSymbols';

const formatWith = (pattern: string, locale: Locale): DecimalFormat =>
  new DecimalFormat(pattern, new DecimalFormatSymbols(locale));

export const numberFormat = (locale: Locale): DecimalFormat => formatWith(numberDataOf(locale).patterns[0], locale);

export const percentFormat = (locale: Locale): DecimalFormat => formatWith(numberDataOf(locale).patterns[1], locale);

export function integerFormat(locale: Locale): DecimalFormat {
  const format = numberFormat(locale);
  format.setMaximumFractionDigits(0);
  format.setParseIntegerOnly(true);
  return format;
}

export function currencyFormat(locale: Locale): DecimalFormat {
  const format = formatWith(
    sourceFor(locale)?.currencyPattern(locale.parts) ?? numberDataOf(locale).patterns[2],
    locale,
  );
  const digits = format.getCurrency()!.getDefaultFractionDigits();
  if (digits >= 0) {
    format.setMinimumFractionDigits(digits);
    format.setMaximumFractionDigits(digits);
  }
  return format;
}

export function compactFormat(locale: Locale, isLong: boolean): CompactNumberFormat {
  const [patterns, pluralRules] = sourceFor(locale)?.compact(locale.parts, isLong) ?? [
    builtIn(isLong ? BUILT_IN_LONG : BUILT_IN_SHORT, locale).split('|'),
    builtIn(BUILT_IN_PLURALS, locale),
  ];
  return new CompactNumberFormat(
    numberDataOf(locale).patterns[0],
    new DecimalFormatSymbols(locale),
    patterns,
    pluralRules,
  );
}
