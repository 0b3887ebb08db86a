// %e, %f, %g and %a.
import { splitDouble } from '../../../internal/binaryRounding';
import { magnitudeBits, magnitudeOf } from '../../../internal/bits';
import { doubleToHexString } from '../../../internal/floatText';
import { hasMinusSign } from '../../../internal/ieeeBits';
import { shortestDecimal } from '../../../internal/shortestDecimal';
import { unbox } from '../../../lang/support/arguments/arguments';
import { isInstanceOf } from '../../../lang/support/classes/classInfo';
import { decimalText } from './decimals';
import { signedNumber, signsOf, zeroPadding, zeros } from './layout';
import type { Specifier } from './specifier';

/** The part of BigDecimal that is needed here, since util cannot import math. */
interface BigDecimalLike {
  unscaledValue(): { toBigInt(): bigint };
  scale(): number;
}

const HEX_PLACES_OF_DOUBLE = 13;

/** Rounds to `places` hexadecimal places, with ties to even. A subnormal gets a leading 1 like any other value. */
function roundedHex(magnitude: number, places: number): string {
  const [integer, exponent] = splitDouble(magnitude);
  const bits = magnitudeBits(integer);
  const normal = integer << BigInt(53 - bits);
  const dropped = BigInt(4 * (HEX_PLACES_OF_DOUBLE - places));
  const justUnderHalf = (1n << (dropped - 1n)) - 1n;
  const digits = ((normal + justUnderHalf + ((normal >> dropped) & 1n)) >> dropped).toString(16);
  // A carry turns 1.ff into 2.00, which is 1.00 with the next exponent.
  return `1.${digits.slice(1).replace(/0+$/, '') || '0'}p${exponent + bits - (digits[0] === '2' ? 0 : 1)}`;
}

function hexText(specifier: Specifier, value: number): string {
  const magnitude = Math.abs(value);
  const places = specifier.precision === undefined ? 0 : specifier.precision || 1;
  const isRounded = magnitude !== 0 && places > 0 && places < HEX_PLACES_OF_DOUBLE;
  const text = isRounded ? roundedHex(magnitude, places) : doubleToHexString(magnitude).slice(2);
  const [significand, exponent] = text.split('p');
  const prefix = `${signsOf(specifier, hasMinusSign(value))[0]}0x`;
  // Java works out the padding before it adds the precision's zeros, so the result can be wider than asked.
  const padding = zeroPadding(specifier, prefix.length + text.length);
  return `${prefix}${padding}${significand}${zeros(places + 2 - significand.length)}p${exponent}`;
}

function doubleText(specifier: Specifier, value: number): string {
  if (Number.isNaN(value)) return 'NaN';
  if (!Number.isFinite(value)) return signsOf(specifier, value < 0).join('Infinity');
  if (specifier.conversion === 'a') return hexText(specifier, value);
  return signedNumber(specifier, hasMinusSign(value), decimalText(specifier, shortestDecimal(value)));
}

function bigDecimalText(specifier: Specifier, value: BigDecimalLike): string {
  const unscaled = value.unscaledValue().toBigInt();
  const digits = `${magnitudeOf(unscaled)}`;
  const magnitude = decimalText(specifier, { digits, exponent: digits.length - 1 - value.scale() }, true);
  return signedNumber(specifier, unscaled < 0n, magnitude);
}

/** Undefined if the value is not a floating-point number. A float is printed as the double it widens to. */
export function formatFloatingPoint(specifier: Specifier, value: NonNullable<unknown>): string | undefined {
  if (typeof value === 'number') return doubleText(specifier, value);
  if (isInstanceOf(value, 'java.math.BigDecimal')) {
    return specifier.conversion === 'a' ? undefined : bigDecimalText(specifier, value as BigDecimalLike);
  }
  const isBox = isInstanceOf(value, 'java.lang.Double') || isInstanceOf(value, 'java.lang.Float');
  return isBox ? doubleText(specifier, unbox(value) as number) : undefined;
}
