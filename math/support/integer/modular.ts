// Division and modular arithmetic, with Java's exceptions.
import { magnitudeBits, magnitudeOf } from '../../../internal/bits';
import { gcd as euclid, modularInverse } from '../../../internal/euclid';
import { bigDivisionByZero, modulusNotPositive, notInvertible } from '../../../internal/messages/math';
import { modularPower } from '../../../internal/modularPower';
import { ArithmeticException } from '../../../lang/ArithmeticException';
import { checkBits } from '../../../lang/support/arithmetic/limits';
import { checkWork } from './size';

const GCD_SHARE = 2 ** -3;
const POWER_SHARE = 2 ** -10;

export function divisor(value: bigint): bigint {
  if (value === 0n) throw new ArithmeticException(bigDivisionByZero);
  return value;
}

export function positiveModulus(value: bigint): bigint {
  if (value <= 0n) throw new ArithmeticException(modulusNotPositive);
  return value;
}

export function mod(value: bigint, modulus: bigint): bigint {
  const remainder = value % positiveModulus(modulus);
  return remainder < 0n ? remainder + modulus : remainder;
}

export function gcd(a: bigint, b: bigint): bigint {
  checkWork('gcd', Math.min(magnitudeBits(a), magnitudeBits(b)), GCD_SHARE);
  return euclid(a, b);
}

export function modInverse(value: bigint, modulus: bigint): bigint {
  const residue = mod(value, modulus);
  checkWork('modInverse', magnitudeBits(residue), GCD_SHARE);
  const inverse = modularInverse(residue, modulus);
  if (inverse === null) throw new ArithmeticException(notInvertible);
  return inverse;
}

export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const residue = exponent < 0n ? modInverse(base, modulus) : mod(base, modulus);
  if (residue <= 1n && exponent) return residue;
  // A step costs about bits^1.6, and there is one for each bit of the exponent. This is the size at which a modulus
  // and an exponent of equal length would take as long.
  const bits = Math.max(magnitudeBits(modulus), 256);
  checkWork('modPow', (magnitudeBits(exponent) * bits ** 1.6) ** (1 / 2.6), POWER_SHARE);
  checkBits(0, 2 * bits);
  return modularPower(residue, magnitudeOf(exponent), modulus);
}
