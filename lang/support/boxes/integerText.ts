// Reads int and long from text, signed or unsigned, with one scanner.
import { digitValue, isRadix, MINUS, PLUS } from '../../../internal/digits';
import { badRange } from '../../../internal/messages/arguments';
import * as messages from '../../../internal/messages/integers';
import { joinWords } from '../../../internal/words';
import { IndexOutOfBoundsException } from '../../IndexOutOfBoundsException';
import { NumberFormatException } from '../../NumberFormatException';
import { badCount, charSequenceArg, intArg, nullableStringArg, stringArg } from '../arguments/arguments';

export interface IntegerType<T> {
  readonly name: string;
  /** 2^(bits - 1), where the signed values end. */
  readonly half: number;
  /** The value whose low 32 bits are `low` and which is close to `estimate`. */
  readonly from: (estimate: number, low: number) => T;
}

/** The estimate is off by far less than 2^31, so with the exact low word it settles the high word. */
const highWord = (estimate: number, low: number): number => Math.round((estimate - (low >>> 0)) / 2 ** 32);

export const INT: IntegerType<number> = { name: 'int', half: 2147483648, from: (_, low) => low };

export const LONG: IntegerType<bigint> = {
  name: 'long',
  half: 9223372036854775808,
  from: (estimate, low) => joinWords(highWord(estimate, low), low),
};

/** `bound` is a power of two, which only a negative value may reach. */
function exceeds(estimate: number, low: number, bound: number, isNegative: boolean): boolean {
  const distance = highWord(estimate, low) * 2 ** 32 - bound + (low >>> 0);
  return isNegative ? distance > 0 : distance >= 0;
}

/** `whole` is given by the range parsers, whose messages differ; `text` is then the part of it to read. */
function scan<T>(type: IntegerType<T>, signed: boolean, text: string, radix: number, whole?: string): T {
  if (!isRadix(radix)) throw new NumberFormatException(messages.badRadix(radix));
  const first = text.length ? text.charCodeAt(0) : 0;
  const isNegative = first === MINUS;
  if (isNegative && !signed) throw new NumberFormatException(messages.minusOnUnsigned(whole ?? text));
  const bound = signed ? type.half : 2 * type.half;
  const nearBound = bound * 0.999999;
  // The value is kept twice, roughly as a double and exactly modulo 2^32, so that no step allocates a bigint.
  let estimate = 0;
  let low = 0;
  let index = isNegative || first === PLUS ? 1 : 0;
  if (index === text.length) throw malformed(text, index, radix, whole);
  for (; index < text.length; index++) {
    const digit = digitValue(text.charCodeAt(index));
    if (digit >= radix) throw malformed(text, index, radix, whole);
    estimate = estimate * radix + digit;
    low = (Math.imul(low, radix) + digit) | 0;
    if (estimate > nearBound && exceeds(estimate, low, bound, isNegative)) {
      if (signed) throw malformed(text, index, radix, whole);
      throw new NumberFormatException(messages.beyondUnsigned(whole ?? text, type.name));
    }
  }
  return isNegative ? type.from(-estimate, -low | 0) : type.from(estimate, low);
}

function malformed(text: string, index: number, radix: number, whole?: string): NumberFormatException {
  return new NumberFormatException(whole && text ? messages.badInputAt(index, text) : messages.badInput(text, radix));
}

/** Serves the overloads `(text)` and `(text, radix)`. */
export function parseWhole<T>(type: IntegerType<T>, signed: boolean, args: readonly unknown[], method: string): T {
  if (args.length !== 1 && args.length !== 2) throw badCount(args.length, method, '1 or 2');
  const radix = args.length === 1 ? 10 : intArg(args[1], method);
  const text = nullableStringArg(args[0], method);
  if (text === null) throw new NumberFormatException(messages.nullText);
  return scan(type, signed, text, radix);
}

/** Serves those and `(text, begin, end, radix)`. */
export function parseAny<T>(type: IntegerType<T>, signed: boolean, args: readonly unknown[], method: string): T {
  if (args.length === 1 || args.length === 2) return parseWhole(type, signed, args, method);
  if (args.length !== 4) throw badCount(args.length, method, '1, 2 or 4');
  const whole = charSequenceArg(args[0], method);
  const [begin, end, radix] = args.slice(1).map((each) => intArg(each, method));
  if (begin < 0 || begin > end || end > whole.length) {
    throw new IndexOutOfBoundsException(badRange(begin, end, whole.length));
  }
  return scan(type, signed, whole.slice(begin, end), radix, whole);
}

/** Reads a sign, then `0x`, `#` or `0` for the radix, then digits. */
export function decode<T>(type: IntegerType<T>, value: unknown, method: string): T {
  const text = stringArg(value, method);
  if (!text) throw new NumberFormatException(messages.emptyText);
  const [, sign, prefix, digits] = /^([+-]?)(0x|#|0(?=.)|)(.*)/is.exec(text)!;
  if (/^[+-]/.test(digits)) throw new NumberFormatException(messages.misplacedSign);
  return scan(type, true, sign === '-' ? sign + digits : digits, prefix === '0' ? 8 : prefix ? 16 : 10);
}
