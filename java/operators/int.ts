// Java's operators on `int`. `| 0` wraps a result to 32 bits, and turns -0 into 0.
import { divisionByZero } from '../../internal/messages/integers';
import type { LongLike } from '../../internal/types';
import { ArithmeticException } from '../../lang/ArithmeticException';
import { intArg } from '../../lang/support/arguments/arguments';
import { distanceArg } from './distance';

function divisorArg(value: unknown, method: string): number {
  const divisor = intArg(value, method);
  if (divisor === 0) throw new ArithmeticException(divisionByZero);
  return divisor;
}

export function intAdd(a: number, b: number): number {
  return (intArg(a, 'intAdd') + intArg(b, 'intAdd')) | 0;
}

export function intSubtract(a: number, b: number): number {
  return (intArg(a, 'intSubtract') - intArg(b, 'intSubtract')) | 0;
}

export function intMultiply(a: number, b: number): number {
  return Math.imul(intArg(a, 'intMultiply'), intArg(b, 'intMultiply'));
}

/** Rounds toward zero. Throws `ArithmeticException` if `b` is 0. */
export function intDivide(a: number, b: number): number {
  return (intArg(a, 'intDivide') / divisorArg(b, 'intDivide')) | 0;
}

/** Has the sign of `a`. Throws `ArithmeticException` if `b` is 0. */
export function intRemainder(a: number, b: number): number {
  return (intArg(a, 'intRemainder') % divisorArg(b, 'intRemainder')) | 0;
}

export function intNegate(a: number): number {
  return -intArg(a, 'intNegate') | 0;
}

/** `a << distance`. Only the low five bits of `distance` count. */
export function intShiftLeft(a: number, distance: LongLike): number {
  return intArg(a, 'intShiftLeft') << distanceArg(distance, 'intShiftLeft');
}

/** `a >> distance` */
export function intShiftRight(a: number, distance: LongLike): number {
  return intArg(a, 'intShiftRight') >> distanceArg(distance, 'intShiftRight');
}

/** `a >>> distance`. Unlike JavaScript's, the result is signed. */
export function intShiftRightUnsigned(a: number, distance: LongLike): number {
  return (intArg(a, 'intShiftRightUnsigned') >>> distanceArg(distance, 'intShiftRightUnsigned')) | 0;
}
