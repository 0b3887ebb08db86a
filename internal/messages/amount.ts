// Why `parseAmount` refuses a text.

const MAX_QUOTED = 60;

const quoted = (text: string): string =>
  JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}\u2026` : text);

export const notAnAmount = (text: string, locale: string, cause: string): string =>
  `${quoted(text)} is not an amount in ${locale || 'the root locale'}: ${cause}`;

export const EMPTY = 'it is empty';
export const NO_DIGITS = 'it has no digits';
export const MANY_POINTS = 'it has more than one decimal separator';
export const MANY_SIGNS = 'it has more than one sign';
export const MANY_CURRENCIES = 'it has more than one currency';
export const UNPAIRED_BRACKETS = 'its brackets do not enclose the number';
export const PERCENTAGE = 'it is a percentage';
export const LONG_EXPONENT = 'its exponent has more than three digits';
export const UNCLEAR_DASH = 'the dash at its end may or may not be a minus sign';

export const tooLong = (limit: number): string => `it has more than ${limit} characters`;

export const unexpected = (text: string): string => `${quoted(text)} cannot stand among the digits`;

export const notACurrency = (text: string): string => `${quoted(text)} is not a currency sign or code`;

export const misplacedGrouping = (mark: string, point: string): string =>
  `the grouping separator ${quoted(mark)} is in the wrong place (the decimal separator is ${quoted(point)})`;

export const groupingAfterPoint = (mark: string, point: string): string =>
  `the grouping separator ${quoted(mark)} follows the decimal separator ${quoted(point)}`;

export const foreignSeparator = (mark: string, point: string): string =>
  `${quoted(mark)} is not a separator there (the decimal separator is ${quoted(point)})`;

export const mixedGrouping = (first: string, second: string): string =>
  `it groups digits with both ${quoted(first)} and ${quoted(second)}`;
