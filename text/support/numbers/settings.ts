// What printing and parsing go by. A format changes its settings in place; signs and affixes are replaced whole.
import { HALF_EVEN } from '../../../math/support/decimal/modes';
import type { Currency } from '../../../util/Currency';
import type { Locale } from '../../../util/Locale';
import type { NumberData } from '../../../util/support/locale/numberData';
import type { Affix } from './affixes';

/** The contents of a DecimalFormatSymbols. */
export interface Signs extends Omit<NumberData, 'patterns' | 'groupingSize'> {
  readonly digit: string;
  readonly currency: Currency | null;
  readonly currencySymbol: string;
  readonly currencyCode: string;
  readonly locale: Locale;
}

export interface Limits {
  minInteger: number;
  maxInteger: number;
  minFraction: number;
  maxFraction: number;
  isGrouped: boolean;
  parsesIntegerOnly: boolean;
}

export interface Settings extends Limits {
  signs: Signs;
  /** The positive prefix and suffix, then the negative. */
  affixes: readonly Affix[];
  groupingSize: number;
  alwaysShowsPoint: boolean;
  /** 0 without an exponent. */
  exponentDigits: number;
  multiplier: number;
  /** Whether the monetary separators apply. */
  isMoney: boolean;
  /** A rounding mode's ordinal. */
  mode: number;
  isStrict: boolean;
  parsesBigDecimal: boolean;
}

/** One literal gives every format's settings one shape, which keeps the code that reads them fast. */
export const newSettings = (signs: Signs): Settings => ({
  minInteger: 1,
  maxInteger: 40,
  minFraction: 0,
  maxFraction: 3,
  isGrouped: true,
  parsesIntegerOnly: false,
  signs,
  affixes: [],
  groupingSize: 3,
  alwaysShowsPoint: false,
  exponentDigits: 0,
  multiplier: 1,
  isMoney: false,
  mode: HALF_EVEN,
  isStrict: false,
  parsesBigDecimal: false,
});

/** No `double` has more digits before its point, or after it. Larger limits hold for BigDecimal and BigInteger alone. */
export const DOUBLE_INTEGER_DIGITS = 309;
export const DOUBLE_FRACTION_DIGITS = 340;

export const pointOf = ({ isMoney, signs }: Settings): string => (isMoney ? signs.moneyDecimal : signs.decimal);

export const groupingOf = ({ isMoney, signs }: Settings): string => (isMoney ? signs.moneyGrouping : signs.grouping);

/** A sign without the marks of direction around it. */
export const characterOf = (text: string): string => (text.length > 1 ? text.replace(/\p{Cf}/gu, '')[0] : text);

export const haveEqual = <T>(a: T, b: T, keys: readonly (keyof T)[]): boolean => keys.every((key) => a[key] === b[key]);

export const LIMITS = [
  'minInteger',
  'maxInteger',
  'minFraction',
  'maxFraction',
  'isGrouped',
  'parsesIntegerOnly',
] as const;
