// The syntax that Double.parseDouble and Float.parseFloat accept.
import { FLOAT, type BinaryFormat } from '../../../internal/binaryRounding';
import { decimalToBinary, hexToBinary } from '../../../internal/digitsToBinary';
import { settlesFloat } from '../../../internal/floatArithmetic';
import { emptyString, multiplePoints, notAFloat } from '../../../internal/messages/floats';
import { trimControls } from '../../../internal/trimControls';
import { NumberFormatException } from '../../NumberFormatException';

/** Everyday text, which JavaScript reads as Java does. It has at most the 20 digits that an engine must honour. */
const EVERYDAY = /^-?(?=[\d.]{1,20}(?:[eE]|$))\d+(?:\.\d*)?(?:[eE][+-]?\d{1,3})?$/;

/** Splits off the start of `text`, up to the first character that `stop` matches. A search never backtracks. */
function splitAt(text: string, stop: RegExp): [head: string, tail: string] {
  const index = text.search(stop);
  return index < 0 ? [text, ''] : [text.slice(0, index), text.slice(index)];
}

const withoutSign = (text: string): string => (text[0] === '-' || text[0] === '+' ? text.slice(1) : text);

/** Reads an exponent after its letter. One that is too long to be exact is far beyond what any digits make up for. */
function readExponent(text: string): number | undefined {
  const digits = withoutSign(text);
  if (digits === '' || /\D/.test(digits)) return undefined;
  const magnitude = Number(splitAt(digits, /[^0]/)[1].slice(0, 15));
  return text[0] === '-' ? -magnitude : magnitude;
}

/** Undefined for malformed text. */
function readMagnitude(text: string, format: BinaryFormat): number | undefined {
  if (text === 'NaN') return NaN;
  if (text === 'Infinity') return Infinity;
  const isHex = /^0[xX]/.test(text);
  const [significand, tail] = isHex ? splitAt(text.slice(2), /[^\da-fA-F.]/) : splitAt(text, /[^\d.]/);
  const [whole, fraction = '', afterSecondPoint] = significand.split('.', 3);
  if (afterSecondPoint !== undefined) throw new NumberFormatException(multiplePoints);
  const digits = whole + fraction;
  const exponentText = /[dDfF]/.test(tail.slice(-1)) ? tail.slice(0, -1) : tail;
  const hasExponent = (isHex ? /^[pP]/ : /^[eE]/).test(exponentText);
  if (digits === '' || (!hasExponent && (isHex || exponentText !== ''))) return undefined;
  const exponent = hasExponent ? readExponent(exponentText.slice(1)) : 0;
  if (exponent === undefined) return undefined;
  return isHex
    ? hexToBinary(digits, exponent - 4 * fraction.length, format)
    : decimalToBinary(digits, exponent - fraction.length, format);
}

export function parseFloating(text: string, format: BinaryFormat): number {
  if (text.length < 30 && EVERYDAY.test(text)) {
    const nearestDouble = Number(text);
    if (format !== FLOAT) return nearestDouble;
    if (settlesFloat(nearestDouble)) return Math.fround(nearestDouble);
  }
  const trimmed = trimControls(text);
  if (trimmed === '') throw new NumberFormatException(emptyString);
  const magnitude = readMagnitude(withoutSign(trimmed), format);
  if (magnitude === undefined) throw new NumberFormatException(notAFloat(text));
  return trimmed[0] === '-' ? -magnitude : magnitude;
}
