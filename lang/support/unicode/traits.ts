import { digitValue, isRadix, NOT_A_DIGIT } from '../../../internal/digits';
import { NUMERIC_VALUES, TRAITS } from './traitData';

/** Sets of general categories, with a bit for each number that `getType` gives. */
export const LETTERS = 0b11111 << 1;
export const DIGITS = 1 << 9;
export const SEPARATORS = 0b111 << 12;

export const categoryOf = (codePoint: number): number => TRAITS.get(codePoint) & 31;

export const isInCategories = (codePoint: number, categories: number): boolean =>
  (categories & (1 << categoryOf(codePoint))) !== 0;

export const directionalityOf = (codePoint: number): number => ((TRAITS.get(codePoint) >> 5) & 31) - 1;

export const hasFlag = (codePoint: number, flag: number): boolean => (TRAITS.get(codePoint) & flag) !== 0;

function digitInAnyRadix(codePoint: number): number {
  if (codePoint <= 0xffff) return digitValue(codePoint);
  return isInCategories(codePoint, DIGITS) ? NUMERIC_VALUES.get(codePoint) : NOT_A_DIGIT;
}

/** A code point's value as a digit, or -1. */
export function digitOf(codePoint: number, radix: number): number {
  const digit = digitInAnyRadix(codePoint);
  return digit < radix && isRadix(radix) ? digit : -1;
}
