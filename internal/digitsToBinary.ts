// Rounds a run of digits of any length to float or double, once, in linear time.
import { FLOAT, roundBinary, roundFraction, type BinaryFormat } from './binaryRounding';
import { settlesFloat } from './floatArithmetic';

// No point halfway between two doubles has more significant digits than these.
const DECIMAL_DIGITS_THAT_MATTER = 770;
const HEX_DIGITS_THAT_MATTER = 16;

/** ECMAScript lets an engine ignore the digits after these. */
const DIGITS_THE_ENGINE_READS = 20;

/** Drops leading zeros, and replaces all after the first `count` digits by one that says whether they were zero. */
function shorten(digits: string, count: number): [kept: string, droppedPlaces: number] {
  const start = digits.search(/[^0]/);
  if (start < 0) return ['0', 0];
  const end = start + count;
  if (digits.length <= end) return [digits.slice(start), 0];
  return [digits.slice(start, end) + (/[^0]/.test(digits.slice(end)) ? '1' : '0'), digits.length - end - 1];
}

/** The value in `format` nearest to the decimal integer `digits` × 10^exponent. */
export function decimalToBinary(digits: string, exponent: number, format: BinaryFormat): number {
  const [kept, droppedPlaces] = shorten(digits, DECIMAL_DIGITS_THAT_MATTER);
  const power = exponent + droppedPlaces;
  if (kept === '0' || kept.length + power < -330) return 0;
  if (kept.length + power > 310) return Infinity;
  if (format === FLOAT || kept.length <= DIGITS_THE_ENGINE_READS) {
    const nearestDouble = Number(`${kept}e${power}`);
    if (format !== FLOAT) return nearestDouble;
    if (settlesFloat(nearestDouble)) return Math.fround(nearestDouble);
  }
  const scale = 10n ** BigInt(Math.abs(power));
  return power < 0 ? roundFraction(BigInt(kept), scale, format) : roundBinary(BigInt(kept) * scale, 0, format);
}

/** The value in `format` nearest to the hexadecimal integer `digits` × 2^exponent. */
export function hexToBinary(digits: string, exponent: number, format: BinaryFormat): number {
  const [kept, droppedPlaces] = shorten(digits, HEX_DIGITS_THAT_MATTER);
  return roundBinary(BigInt(`0x${kept}`), exponent + 4 * droppedPlaces, format);
}
