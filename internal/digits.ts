/** Among single units, the decimal digits have been the same since Unicode 7, so every engine agrees with the JDK. */
const isDecimal = (unit: number): boolean => /\p{Nd}/u.test(String.fromCharCode(unit));

/** The full-width forms mirror ASCII at this distance. */
const FULL_WIDTH = 0xfee0;

/** Larger than any digit, so that `digitValue(unit) < radix` is the whole test. */
export const NOT_A_DIGIT = 99;

/** A UTF-16 code unit's value as a digit in base 36. Java's parsers read units, so they know no astral digits. */
export function digitValue(unit: number): number {
  if (unit <= 0x39) return unit >= 0x30 ? unit - 0x30 : NOT_A_DIGIT;
  if (unit < 0x80) {
    const lowerCase = unit | 0x20;
    return lowerCase >= 0x61 && lowerCase <= 0x7a ? lowerCase - 0x57 : NOT_A_DIGIT;
  }
  if (unit > 0xff00) return unit < 0xff60 ? digitValue(unit - FULL_WIDTH) : NOT_A_DIGIT;
  // A script's zero is first or seventh in its row of sixteen.
  return isDecimal(unit) ? (unit & 15) - (isDecimal(unit & ~15) ? 0 : 6) : NOT_A_DIGIT;
}

export const isRadix = (radix: number): boolean => radix >= 2 && radix <= 36;

/** Java prints in decimal when given a radix that is out of range. */
export const radixOrTen = (radix: number): number => (isRadix(radix) ? radix : 10);

export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const POINT = 0x2e;
