// %d, %o and %x.
import { isInt, isLongNumber, longArg, unbox } from '../../../lang/support/arguments/arguments';
import { classNameOf, isInstanceOf } from '../../../lang/support/classes/classInfo';
import { grouped, signedNumber } from './layout';
import { hasFlag, refuseFlags, type Specifier } from './specifier';

const BITS_OF_BOXES: Readonly<Record<string, number>> = {
  'java.lang.Byte': 8,
  'java.lang.Short': 16,
  'java.lang.Integer': 32,
  'java.lang.Long': 64,
};

/** The size of the primitive integer that a value stands for, if it stands for one. */
export function integerBitsOf(value: NonNullable<unknown>): number | undefined {
  if (typeof value === 'number') return isInt(value) ? 32 : isLongNumber(value) ? 64 : undefined;
  return BITS_OF_BOXES[classNameOf(value)];
}

function integerText(specifier: Specifier, value: bigint): string {
  const isNegative = value < 0n;
  const magnitude = isNegative ? -value : value;
  if (specifier.conversion === 'd') return signedNumber(specifier, isNegative, grouped(specifier, `${magnitude}`));
  const [radix, prefix] = specifier.conversion === 'o' ? [8, '0'] : [16, '0x'];
  return signedNumber(specifier, isNegative, magnitude.toString(radix), hasFlag(specifier, '#') ? prefix : '');
}

/** Undefined if the value is no integer. */
export function formatInteger(specifier: Specifier, value: NonNullable<unknown>): string | undefined {
  const bits = integerBitsOf(value);
  if (!bits) {
    if (!isInstanceOf(value, 'java.math.BigInteger')) return undefined;
    return integerText(specifier, (value as { toBigInt(): bigint }).toBigInt());
  }
  const integer = longArg(unbox(value), 'String.format');
  if (specifier.conversion === 'd') return integerText(specifier, integer);
  // In octal and hexadecimal a primitive shows its two's complement, so it has no sign to style.
  refuseFlags(specifier, '+ (');
  return integerText(specifier, BigInt.asUintN(bits, integer));
}
