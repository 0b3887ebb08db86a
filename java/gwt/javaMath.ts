// Both compilers keep toString under its own name at every optimisation level, and its text fixes value and scale.
import { badArgument } from '../../lang/support/arguments/arguments';
import { BigDecimal } from '../../math/BigDecimal';
import { BigInteger } from '../../math/BigInteger';

function textOf(value: unknown, method: string, expected: string): string {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw badArgument(value, method, expected);
  return value.toString();
}

/** Copies a `BigDecimal` that came from compiled GWT or J2CL code, whichever java.math that code runs on. */
export function fromJavaBigDecimal(value: object): BigDecimal {
  return new BigDecimal(textOf(value, 'fromJavaBigDecimal', 'a compiled Java BigDecimal'));
}

/** Copies a `BigInteger` that came from compiled GWT or J2CL code, whichever java.math that code runs on. */
export function fromJavaBigInteger(value: object): BigInteger {
  return new BigInteger(textOf(value, 'fromJavaBigInteger', 'a compiled Java BigInteger'));
}
