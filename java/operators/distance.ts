import { isInt, longArg } from '../../lang/support/arguments/arguments';

/** The low six bits of a shift's distance, which in Java is an `int` or a `long` whatever is shifted. */
export function distanceArg(value: unknown, method: string): number {
  return isInt(value) ? value & 63 : Number(longArg(value, method) & 63n);
}
