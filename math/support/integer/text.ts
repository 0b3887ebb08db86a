import { digitValue, isRadix } from '../../../internal/digits';
import { badInput } from '../../../internal/messages/integers';
import { embeddedSign, radixOutOfRange, zeroLength } from '../../../internal/messages/math';
import { NumberFormatException } from '../../../lang/NumberFormatException';
import { checkBits } from '../../../lang/support/arithmetic/limits';
import { checked } from './size';

const PREFIXES: Record<number, string> = { 2: '0b', 8: '0o', 10: '', 16: '0x' };

/** How many digits of a radix always fit in `bits` bits. */
const digitsThatFit = (bits: number, radix: number): number => Math.ceil(bits / Math.log2(radix) - 1e-9) - 1;

function skipZeros(text: string, start: number): number {
  while (start < text.length && digitValue(text.charCodeAt(start)) === 0) start++;
  return start;
}

/** The value of digits that are all valid in the radix, in any script. */
export function digitsToBigInt(digits: string, radix: number): bigint {
  const start = skipZeros(digits, 0);
  checkBits(Math.floor((digits.length - start - 1) * Math.log2(radix)) + 1);
  if (radix in PREFIXES && !/[^\0-\x7f]/.test(digits))
    return checked(BigInt(`${PREFIXES[radix]}0${digits.slice(start)}`));

  // Halving the text keeps the work to a few multiplications of the whole size.
  const leaf = digitsThatFit(53, radix);
  const powers = [BigInt(radix) ** BigInt(leaf)];
  const read = (from: number, to: number, level: number): bigint => {
    if (level < 0) {
      let value = 0;
      for (let index = from; index < to; index++) value = value * radix + digitValue(digits.charCodeAt(index));
      return BigInt(value);
    }
    const middle = to - (leaf << level);
    if (middle <= from) return read(from, to, level - 1);
    return read(from, middle, level - 1) * powers[level] + read(middle, to, level - 1);
  };
  while (leaf << powers.length < digits.length - start) powers.push(powers[powers.length - 1] ** 2n);
  return checked(read(start, digits.length, powers.length - 1));
}

/** Text up to this length is within any size limit. */
export const SHORT_TEXT = 16_000;

const PLAIN_INTEGER = /^-?\d+$/;

export function parseBigInteger(text: string, radix: number): bigint {
  if (radix === 10 && text.length <= SHORT_TEXT && PLAIN_INTEGER.test(text)) return BigInt(text);
  if (!isRadix(radix)) throw new NumberFormatException(radixOutOfRange);
  if (text.includes('-', 1) || text.includes('+', 1)) throw new NumberFormatException(embeddedSign);
  const start = text[0] === '-' || text[0] === '+' ? 1 : 0;
  if (start === text.length) throw new NumberFormatException(zeroLength);
  for (let index = start; index < text.length; index++) {
    if (digitValue(text.charCodeAt(index)) >= radix) throw badDigit(text, start, index, radix);
  }
  const magnitude = digitsToBigInt(text.slice(start), radix);
  return text[0] === '-' ? -magnitude : magnitude;
}

/** Java's message quotes only the int-sized group of digits, counted from the right, that holds the fault. */
function badDigit(text: string, start: number, index: number, radix: number): NumberFormatException {
  const size = digitsThatFit(31, radix);
  const end = index + 1 + ((text.length - index - 1) % size);
  return new NumberFormatException(badInput(text.slice(Math.max(end - size, skipZeros(text, start)), end), radix));
}
