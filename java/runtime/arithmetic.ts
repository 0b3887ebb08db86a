// What int and long arithmetic needs beyond JavaScript's operators. javac has checked the types, so unlike
// `javalib/operators` and `Math` these check none, and most are short enough for the engine always to inline.
// V8 keeps a bigint in a register only through the operations that it knows to fit 64 bits. `Number(bigint)` and a
// shift by a variable are not among them, so those go through the two 32-bit words.
import { divisionByZero } from '../../internal/messages/integers';
import { ArithmeticException } from '../../lang/ArithmeticException';

export {
  bitCount as bitCountInt,
  rotateLeft as rotateLeftInt,
  trailingZeros as numberOfTrailingZerosInt,
} from '../../internal/intBits';
export {
  bitCount as bitCountLong,
  compare as compareLong,
  leadingZeros as numberOfLeadingZerosLong,
  rotateLeft as rotateLeftLong,
  shiftRight,
  shiftRightUnsigned,
  trailingZeros as numberOfTrailingZerosLong,
} from '../../internal/longBits';
export { lowWordOf as intOf, narrow as doubleOf } from '../../internal/words';
export {
  addInt as addExactInt,
  addLong as addExactLong,
  multiplyInt as multiplyExactInt,
  multiplyLong as multiplyExactLong,
  subtractInt as subtractExactInt,
  subtractLong as subtractExactLong,
} from '../../lang/support/arithmetic/exactArithmetic';
export { floorDivInt, floorDivLong, floorModInt, floorModLong } from '../../lang/support/arithmetic/roundedDivision';

function dividedByZero(): never {
  throw new ArithmeticException(divisionByZero);
}

/** A divisor, checked. The division itself stays in the caller, where the engine fits it to the values seen there. */
export const nonZero = (divisor: number): number => divisor | 0 || dividedByZero();
export const nonZeroLong = (divisor: bigint): bigint => (divisor === 0n ? dividedByZero() : divisor);

const POWERS_OF_TWO = /* @__PURE__ */ BigInt64Array.from({ length: 64 }, (_, exponent) => 1n << BigInt(exponent));

export const shiftLeft = (value: bigint, distance: number): bigint =>
  BigInt.asIntN(64, value * POWERS_OF_TWO[distance & 63]);

export const compareInt = (a: number, b: number): number => +(a > b) - +(a < b);

export const absInt = (value: number): number => Math.abs(value) | 0;

/** Without a branch, after which the engine would allocate the result. */
export function absLong(value: bigint): bigint {
  const sign = BigInt.asIntN(64, value) >> 63n;
  return BigInt.asIntN(64, (value ^ sign) - sign);
}

export const minLong = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const maxLong = (a: bigint, b: bigint): bigint => (a > b ? a : b);
