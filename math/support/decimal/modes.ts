// The rounding modes by ordinal, which is also the value of BigDecimal's ROUND_ constants.
export const UP = 0;
export const DOWN = 1;
export const CEILING = 2;
export const FLOOR = 3;
export const HALF_UP = 4;
export const HALF_DOWN = 5;
export const HALF_EVEN = 6;
export const UNNECESSARY = 7;
