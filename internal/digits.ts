/** Each script's digit zero in the Basic Multilingual Plane, beyond ASCII. Its nine other digits follow it. */
const ZEROS = [
  0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xde6, 0xe50, 0xed0, 0xf20,
  0x1040, 0x1090, 0x17e0, 0x1810, 0x1946, 0x19d0, 0x1a80, 0x1a90, 0x1b50, 0x1bb0, 0x1c40, 0x1c50, 0xa620, 0xa8d0,
  0xa900, 0xa9d0, 0xa9f0, 0xaa50, 0xabf0,
];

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
  if (unit > 0xff00 && unit < 0xff60) return digitValue(unit - FULL_WIDTH);
  for (const zero of ZEROS) if (unit >= zero && unit <= zero + 9) return unit - zero;
  return NOT_A_DIGIT;
}

export const isRadix = (radix: number): boolean => radix >= 2 && radix <= 36;

/** Java prints in decimal when given a radix that is out of range. */
export const radixOrTen = (radix: number): number => (isRadix(radix) ? radix : 10);

export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const POINT = 0x2e;
