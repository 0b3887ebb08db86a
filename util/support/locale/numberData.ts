import { BUILT_IN_NUMBERS } from './data/builtInNumbers';
import type { LocaleCore } from './LocaleCore';
import { builtIn, sourceFor } from './localeData';

/** How a locale writes numbers. The texts of minus, percent and per mille can hold marks of direction. */
export interface NumberData {
  readonly zero: string;
  readonly decimal: string;
  readonly grouping: string;
  readonly moneyDecimal: string;
  readonly moneyGrouping: string;
  readonly separator: string;
  readonly minus: string;
  readonly percent: string;
  readonly perMille: string;
  readonly exponent: string;
  readonly infinity: string;
  readonly nan: string;
  /** For numbers, percentages, money and accounting. */
  readonly patterns: readonly string[];
  /** 0 where digits are not grouped. */
  readonly groupingSize: number;
}

export function readNumberData(text: string): NumberData {
  const [
    zero,
    decimal,
    grouping,
    moneyDecimal,
    moneyGrouping,
    separator,
    minus,
    percent,
    perMille,
    exponent,
    infinity,
    nan,
    ...patterns
  ] = text.split('|');
  const groupingSize = /,([#0]+)\./.exec(patterns[0])?.[1].length ?? 0;
  return {
    zero,
    decimal,
    grouping,
    moneyDecimal,
    moneyGrouping,
    separator,
    minus,
    percent,
    perMille,
    exponent,
    infinity,
    nan,
    patterns,
    groupingSize,
  };
}

const builtInRead: Record<string, NumberData> = {};

export const numberDataOf = (locale: LocaleCore): NumberData =>
  sourceFor(locale)?.numbers(locale.parts) ??
  (builtInRead[locale.parts.language] ??= readNumberData(builtIn(BUILT_IN_NUMBERS, locale)));
