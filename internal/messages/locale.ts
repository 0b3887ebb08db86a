export const localeNotLoaded = (tag: string): string =>
  `The data for the locale ${tag} is not loaded: add import 'javalib/locales'`;

export const localesNotLoaded = "The list of locales is not loaded: add import 'javalib/locales'";

export const illFormed = (part: string, value: string): string => `Ill-formed ${part}: ${value}`;

export const atIndex = (message: string | null, index: number): string =>
  index < 0 ? `${message}` : `${message} [at index ${index}]`;

export const emptySubtag = 'Empty subtag';

export const invalidSubtag = (subtag: string): string => `Invalid subtag: ${subtag}`;

export const incompleteExtension = (key: string): string => `Incomplete extension '${key}'`;

export const incompletePrivateUse = 'Incomplete privateuse';

export const badCountry = (locale: string): string =>
  `The country of the input locale: "${locale}" is not a valid ISO 3166 country code`;

export function badCurrencyCode(code: string): string {
  if (code.length !== 3) return `The input currency code: "${code}" must have a length of 3 characters`;
  if (!/^[A-Z]{2}/.test(code)) return `The country code: "${code.slice(0, 2)}" is not a valid ISO 3166 code`;
  return `The input currency code: "${code}" is not a valid ISO 4217 code`;
}

export const noThreeLetterCode = (kind: string, code: string): string =>
  `Couldn't find 3-letter ${kind} code for ${code}`;
