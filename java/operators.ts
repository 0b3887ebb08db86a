/**
 * Java's primitive operators and casts, as plain functions.
 *
 * @example
 * intAdd(1900000000, 1700000000); // -694967296
 * doubleToLong(-7.6); // -7n
 * @module
 */
export * from './operators/float';
export * from './operators/floatCasts';
export * from './operators/int';
export * from './operators/integerCasts';
export * from './operators/long';
