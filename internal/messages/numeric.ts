export const negativeScale = (scale: number): string => `The scale must not be negative: ${scale}`;
export const badRoundingValue = (value: number): string => `The rounding value must be from 0 to 9: ${value}`;
export const notWhole = (method: string): string => `${method} needs whole numbers`;
export const negativeRoot = 'Square root of a negative Numeric';

export const malformed = (problem: string, text: string): string =>
  `${problem} in "${text.length > 60 ? `${text.slice(0, 60)}...` : text}"`;
export const noDigit = 'No digit';
export const secondPoint = 'A second point';
export const strayMinus = 'A stray minus sign';
export const afterExponent = 'More of a number after the exponent';
export const badFraction = 'A bad digit after the point';
