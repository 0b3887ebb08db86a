export const badFlags = (flags: string): string => `Flags = '${flags}'`;

export const unknownFlags = (flags: string): string => `Flags = ${flags}`;

export const flagsMismatch = (flags: string, conversion: string): string =>
  `Conversion = ${conversion}, Flags = ${flags}`;

export const unknownConversion = (conversion: string): string => `Conversion = '${conversion}'`;

export const badCodePoint = (codePoint: number): string => `Code point = 0x${(codePoint >>> 0).toString(16)}`;

export const missingArgument = (specifier: string): string => `Format specifier '${specifier}'`;

export const wrongArgumentClass = (conversion: string, className: string): string => `${conversion} != ${className}`;

export const badArgumentIndex = (index: number): string =>
  index < 0 ? 'Format argument index: (not representable as int)' : `Illegal format argument index = ${index}`;

export const noDateConversions = (specifier: string): string =>
  `String.format: javalib has no date and time conversions, such as ${specifier}`;

export const scaleUnderflow = 'Underflow';
