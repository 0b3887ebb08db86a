// The texts of Properties and ResourceBundle.

export const malformedEscape = 'Malformed \\uxxxx encoding.';

export const listingHeader = '-- listing properties --';

export const noBundle = (baseName: string, locale: string): string =>
  `Can't find bundle for base name ${baseName}, locale ${locale}`;

export const noResource = (bundleClass: string, key: string): string =>
  `Can't find resource for bundle ${bundleClass}, key ${key}`;

export const notABundle = (name: string): string => `${name} cannot be cast to ResourceBundle`;

export const hiddenConstructor = (name: string): string => `no-arg constructor in ${name} is not publicly accessible.`;

export const unknownFormat = (format: string): string => `unknown format: ${format}`;

export const invalidControl = (method: string): string => `Invalid Control: ${method}`;

export const invalidTime = (time: bigint): string => `Invalid TTL: ${time}`;
