// Java's operators on `long`. Engines compile `BigInt.asIntN(64, …)` around an operator to 64-bit arithmetic.
import { divisionByZero } from '../../internal/messages/integers';
import type { long, LongLike } from '../../internal/types';
import { ArithmeticException } from '../../lang/ArithmeticException';
import { longArg } from '../../lang/support/arguments/arguments';
import { distanceArg } from './distance';

function divisorArg(value: unknown, method: string): bigint {
  const divisor = longArg(value, method);
  if (divisor === 0n) throw new ArithmeticException(divisionByZero);
  return divisor;
}

export function longAdd(a: LongLike, b: LongLike): long {
  return BigInt.asIntN(64, longArg(a, 'longAdd') + longArg(b, 'longAdd'));
}

export function longSubtract(a: LongLike, b: LongLike): long {
  return BigInt.asIntN(64, longArg(a, 'longSubtract') - longArg(b, 'longSubtract'));
}

export function longMultiply(a: LongLike, b: LongLike): long {
  return BigInt.asIntN(64, longArg(a, 'longMultiply') * longArg(b, 'longMultiply'));
}

/** Rounds toward zero. Throws `ArithmeticException` if `b` is 0. */
export function longDivide(a: LongLike, b: LongLike): long {
  return BigInt.asIntN(64, longArg(a, 'longDivide') / divisorArg(b, 'longDivide'));
}

/** Has the sign of `a`. Throws `ArithmeticException` if `b` is 0. */
export function longRemainder(a: LongLike, b: LongLike): long {
  return longArg(a, 'longRemainder') % divisorArg(b, 'longRemainder');
}

export function longNegate(a: LongLike): long {
  return BigInt.asIntN(64, -longArg(a, 'longNegate'));
}

/** `a << distance`. Only the low six bits of `distance` count. */
export function longShiftLeft(a: LongLike, distance: LongLike): long {
  return BigInt.asIntN(64, longArg(a, 'longShiftLeft') << BigInt(distanceArg(distance, 'longShiftLeft')));
}

/** `a >> distance` */
export function longShiftRight(a: LongLike, distance: LongLike): long {
  return longArg(a, 'longShiftRight') >> BigInt(distanceArg(distance, 'longShiftRight'));
}

/** `a >>> distance` */
export function longShiftRightUnsigned(a: LongLike, distance: LongLike): long {
  const unsigned = BigInt.asUintN(64, longArg(a, 'longShiftRightUnsigned'));
  return BigInt.asIntN(64, unsigned >> BigInt(distanceArg(distance, 'longShiftRightUnsigned')));
}

export function longAnd(a: LongLike, b: LongLike): long {
  return longArg(a, 'longAnd') & longArg(b, 'longAnd');
}

export function longOr(a: LongLike, b: LongLike): long {
  return longArg(a, 'longOr') | longArg(b, 'longOr');
}

export function longXor(a: LongLike, b: LongLike): long {
  return longArg(a, 'longXor') ^ longArg(b, 'longXor');
}

export function longNot(a: LongLike): long {
  return ~longArg(a, 'longNot');
}
