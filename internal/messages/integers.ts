export const nullText = 'Cannot parse null string';
export const emptyText = 'Zero length string';
export const misplacedSign = 'Sign character in wrong position';
export const divisionByZero = '/ by zero';

export const badRadix = (radix: number): string =>
  `radix ${radix} ${radix < 2 ? 'less than Character.MIN_RADIX' : 'greater than Character.MAX_RADIX'}`;

export const badInput = (text: string, radix: number): string =>
  `For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`;

export const badInputAt = (index: number, text: string): string => `Error at index ${index} in: "${text}"`;

export const minusOnUnsigned = (text: string): string => `Illegal leading minus sign on unsigned string ${text}.`;

export const beyondUnsigned = (text: string, type: string): string =>
  `String value ${text} exceeds range of unsigned ${type}.`;

export const parsedOutOfRange = (text: unknown, radix: unknown): string =>
  `Value out of range. Value:"${text}" Radix:${radix}`;

export const decodedOutOfRange = (value: number, text: unknown): string =>
  `Value ${value} out of range from input ${text}`;
