export const invalidCodePoint = (value: number): string =>
  `Not a valid Unicode code point: 0x${(value >>> 0).toString(16).toUpperCase()}`;

export const noSuchBlock = (name: string): string => `Not a valid block name: ${name}`;

export const badIndex = (index: number | bigint, length: number | bigint): string =>
  `Index ${index} out of bounds for length ${length}`;

export const negativeCount = (count: number): string => `count is negative: ${count}`;

export const beyondIntLength = 'Required length exceeds implementation limit';

export const invalidEscape = (unit: string): string =>
  `Invalid escape sequence: \\${unit} \\\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
