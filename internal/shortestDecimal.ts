/** The decimal d.ddd × 10^exponent. `digits` has no trailing zero, unless it is '0'. */
export interface Scientific {
  readonly digits: string;
  readonly exponent: number;
}

/** Reads what `toExponential` prints for a value that is not negative. */
export function readExponential(text: string): Scientific {
  const [mantissa, exponent] = text.split('e');
  return { digits: mantissa.replace('.', '').replace(/0+$/, '') || '0', exponent: Number(exponent) };
}

/** The digits that Java prints for the magnitude of a finite double. */
export function shortestDecimal(value: number): Scientific {
  const magnitude = Math.abs(value);
  const shortest = readExponential(magnitude.toExponential());
  // Java always prints two digits, so it picks the nearest of the two-digit decimals: 4.9E-324, where JavaScript has
  // 5e-324. Only subnormals are coarse enough for the two to differ.
  return shortest.digits.length === 1 && magnitude < 1e-320 ? readExponential(magnitude.toExponential(1)) : shortest;
}

/** Whether Java prints a value with this exponent without one. */
export const printsPlain = (exponent: number): boolean => exponent >= -3 && exponent < 7;
