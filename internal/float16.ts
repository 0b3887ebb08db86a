// IEEE 754's binary16, held in a short: a sign, five bits of exponent biased by 15, and ten of fraction.
import { powerOfTwo } from './binaryRounding';
import { rint } from './floatArithmetic';
import { exponentOf, hasMinusSign } from './ieeeBits';

const INFINITY_BITS = 0x7c00;
const NAN_BITS = 0x7e00;

export function float16ToFloat(bits: number): number {
  const unsigned = bits & 0x7fff;
  if (unsigned > INFINITY_BITS) return NaN;
  const biased = Math.max(unsigned >> 10, 1);
  const magnitude = unsigned === INFINITY_BITS ? Infinity : (unsigned - ((biased - 1) << 10)) * powerOfTwo(biased - 25);
  return bits < 0 ? -magnitude : magnitude;
}

export function floatToFloat16(value: number): number {
  if (value !== value) return NAN_BITS;
  const biased = Math.min(Math.max(exponentOf(value) + 15, 1), 31);
  // The significand's leading one adds itself to the exponent field, and so does a carry from rounding.
  const unsigned = ((biased - 1) << 10) + rint(Math.abs(value) * powerOfTwo(25 - biased));
  return Math.min(unsigned, INFINITY_BITS) | (hasMinusSign(value) ? -0x8000 : 0);
}
