export const localeNotLoaded = (tag: string): string =>
  `The data for the locale ${tag} is not loaded: add import 'javalib/locales'`;

export const localesNotLoaded = "The list of locales is not loaded: add import 'javalib/locales'";

export const illFormed = (part: string, value: string): string => `Ill-formed ${part}: ${value}`;

export const atIndex = (message: string | null, index: number): string | null =>
  index < 0 ? message : `${message} [at index ${index}]`;

export const emptySubtag = 'Empty subtag';

export const invalidSubtag = (subtag: string): string => `Invalid subtag: ${subtag}`;

export const incompleteExtension = (key: string): string => `Incomplete extension '${key}'`;

export const incompletePrivateUse = 'Incomplete privateuse';
