// What the functions in this folder share. Java defines StrictMath as the results of fdlibm's algorithms. They need only
// + - × / and the square root, which IEEE 754 fixes, so every engine gives the same bits. Those bits depend on the order
// of the operations and on where the cases part: regroup nothing.
import { highWord, wordsToDouble } from '../ieeeBits';

// ln 2 in two parts. The first is short enough that its product with any exponent is exact.
export const LN2_HEAD = 0.6931471803691238;
export const LN2_TAIL = 1.9082149292705877e-10;

/** The upper word of a value's magnitude, which orders magnitudes to 21 bits. The algorithms choose their cases by it. */
export const sizeOf = (value: number): number => highWord(value) & 0x7fffffff;

/** The first 21 bits of a value. The product of two such is exact. */
export const head = (value: number): number => wordsToDouble(highWord(value), 0);

/** c₀ + x(c₁ + x(c₂ + …)) */
export function polynomial(x: number, coefficients: readonly number[]): number {
  let index = coefficients.length - 1;
  let sum = coefficients[index];
  while (index > 0) sum = coefficients[--index] + x * sum;
  return sum;
}
