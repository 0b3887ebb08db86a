// Java's operators on `float`. A double has over twice a float's digits, so rounding the double result of one operation
// gives the float nearest to the exact result.
import { floatArg } from '../../lang/support/arguments/arguments';

export function floatAdd(a: number, b: number): number {
  return Math.fround(floatArg(a, 'floatAdd') + floatArg(b, 'floatAdd'));
}

export function floatSubtract(a: number, b: number): number {
  return Math.fround(floatArg(a, 'floatSubtract') - floatArg(b, 'floatSubtract'));
}

export function floatMultiply(a: number, b: number): number {
  return Math.fround(floatArg(a, 'floatMultiply') * floatArg(b, 'floatMultiply'));
}

export function floatDivide(a: number, b: number): number {
  return Math.fround(floatArg(a, 'floatDivide') / floatArg(b, 'floatDivide'));
}

/** A remainder is exact, so it needs no rounding. */
export function floatRemainder(a: number, b: number): number {
  return floatArg(a, 'floatRemainder') % floatArg(b, 'floatRemainder');
}

export function floatNegate(a: number): number {
  return -floatArg(a, 'floatNegate');
}
