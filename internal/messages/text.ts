export const invalidCodePoint = (value: number): string =>
  `Not a valid Unicode code point: 0x${(value >>> 0).toString(16).toUpperCase()}`;

export const noSuchBlock = (name: string): string => `Not a valid block name: ${name}`;

export const badIndex = (index: number, length: number): string => `Index ${index} out of bounds for length ${length}`;
