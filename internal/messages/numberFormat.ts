export const badPattern = (fault: string, pattern: string): string => `${fault} pattern "${pattern}"`;

export const MALFORMED = 'Malformed';
export const MALFORMED_EXPONENT = 'Malformed exponential';
export const UNEXPECTED_ZERO = "Unexpected '0' in";
export const MULTIPLE_POINTS = 'Multiple decimal separators in';
export const MULTIPLE_EXPONENTS = 'Multiple exponential symbols in';
export const MULTIPLE_PERCENTS = 'Too many percent/per mille characters in';

export const unquoted = (character: string): string => `Unquoted special character '${character}' in`;

export const roundingNeeded = 'Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY';

export const notANumber = 'Cannot format given Object as a Number';

export const notACompactNumber = (className: string): string => `Cannot format ${className} as a number`;

export const illegalStart = 'Illegal start index';

export const badCompactGroupingSize = 'The value passed is negative or larger than 127';

export const unparseable = (text: string): string => `Unparseable number: "${text}"`;

export const parseObjectFailed = 'Format.parseObject(String) failed';

export const badGroupingSize = (size: number): string => `newValue is out of valid range. value: ${size}`;

export const notImplemented = (className: string, method: string): string => `${className} must implement ${method}`;

export const noStrictParsing = 'Subclasses should override this method when implementing strict parsing';

export const INVALID_QUOTE = 'Invalid single quote in';

export const tooManyZeros = (pattern: string, index: number): string =>
  `Invalid Pattern [${pattern}]: min integer digits specified exceeds the limit for the index ${index}`;

export const nullCompactPattern = (index: number): string => `A null compact pattern encountered at index: ${index}`;

export const badPluralRules = (rules: string): string => `Invalid plural rules syntax: ${rules}`;

export const longPluralRules = 'plural rules is too long (> 2,048)';

export const repeatedPluralRule = (category: string, first: string, second: string): string =>
  `java.lang.IllegalStateException: Duplicate key ${category} (attempted merging values ${first} and ${second})`;

export const invalidIndex = 'Invalid index';

export const needsNumberFormat = "This bundle has no formatToCharacterIterator. Use javalib's NumberFormat in it.";
