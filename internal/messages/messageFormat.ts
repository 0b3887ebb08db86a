export const unmatchedBraces = 'Unmatched braces in the pattern.';

export const badArgumentNumber = (text: string): string => `can't parse argument number: ${text}`;

export const negativeArgumentNumber = (index: number): string => `negative argument number: ${index}`;

export const argumentNumberTooLarge = (index: number): string =>
  `${index} exceeds the ArgumentIndex implementation limit`;

export const unknownFormatType = (type: string): string => `unknown format type: ${type}`;

export const badChoicePattern = (pattern: string): string => `Choice pattern incorrect: ${pattern}`;

export const unsupportedFormatType = (type: string): string =>
  `MessageFormat: javalib has no formats of the type ${type}`;

export const messageParseError = 'MessageFormat parse error!';

export const noLimit = 'Each interval must contain a number before a format';

export const unorderedLimits = 'Incorrect order of intervals, must be in ascending order';

export const unequalChoices = 'Input arrays must be of the same length.';

export const noChoiceStrictness = 'ChoiceFormat does not utilize leniency when parsing';
