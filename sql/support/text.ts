// Numeric's lenient reading of text.
import { digitValue } from '../../internal/digits';
import * as messages from '../../internal/messages/numeric';
import { NumberFormatException } from '../../lang/NumberFormatException';
import { TextBuffer } from '../../lang/support/text/TextBuffer';
import { digitsToBigInt, parseBigInteger } from '../../math/support/integer/text';
import { shiftPoint } from './rounding';

/** The exact value × 10^-scale. The scale may be negative, or far beyond an int. */
export type Exact = readonly [value: bigint, scale: number];

/** Ignoring the typographic minus like any other symbol would turn a debit into a credit. */
const isMinus = (character: string): boolean => character === '-' || character === '\u2212';

/** Other scripts' forms of the point, the signs and the exponent's mark. Ignoring one would change the value. */
const VARIANTS: Readonly<Record<string, string>> = {
  '\u066b': '.',
  '\u2024': '.',
  '\ufe52': '.',
  '\uff0e': '.',
  '\uff0b': '+',
  '\uff0d': '-',
  '\uff25': 'E',
  '\uff45': 'e',
};

const withAsciiMarks = (text: string): string =>
  text.replace(/[\u066b\u2024\ufe52\uff0b-\uff45]/g, (mark) => VARIANTS[mark] ?? mark);

/** What may have been meant as a minus: Unicode's dashes, and the modifier, commercial and heavy minus signs. */
const DASH = /(?!-)[\p{Dash}\u02d7\u2052\u2796]/u;

const isDigitAt = (text: string, index: number): boolean =>
  index >= 0 && index < text.length && digitValue(text.charCodeAt(index)) <= 9;

const fault = (problem: string, text: string): Error => new NumberFormatException(messages.malformed(problem, text));

function endOfDigits(text: string, start: number): number {
  while (isDigitAt(text, start)) start++;
  return start;
}

/** The exponent whose mark is at `index`, or null if that is just a letter. It must be the last of the number. */
function exponentAt(text: string, index: number): number | null {
  const followsMantissa = isDigitAt(text, index - 1) || (text[index - 1] === '.' && isDigitAt(text, index - 2));
  const mark = followsMantissa && /^e[+-]?\.?/i.exec(text.slice(index, index + 3))?.[0];
  if (!mark || !isDigitAt(text, index + mark.length)) return null;
  let exponent = 0;
  let at = index + mark.length;
  // Past 2^40 every exponent has the same effect: too large, or zero.
  for (; isDigitAt(text, at); at++) exponent = Math.min(exponent * 10 + digitValue(text.charCodeAt(at)), 2 ** 40);
  for (; at < text.length; at++) {
    if (isDigitAt(text, at) || text[at] === '.' || isMinus(text[at])) throw fault(messages.afterExponent, text);
  }
  return mark[1] === '-' ? -exponent : exponent;
}

/** A dash after the last digit is no sign, as in the Swiss `5.–`. */
function checkDashes(text: string): void {
  const dash = text.search(DASH);
  for (let index = dash; dash >= 0 && index < text.length; index++) {
    if (isDigitAt(text, index)) throw fault(messages.strayMinus, text);
  }
}

export function parseNumeric(given: string): Exact {
  const text = withAsciiMarks(given);
  checkDashes(text);
  let sign = '';
  const digits = new TextBuffer(0);
  let wholeLength = -1;
  let exponent: number | null = null;
  for (let index = 0; index < text.length && exponent === null; index++) {
    const character = text[index];
    const isLeading = !sign && !digits.length && wholeLength < 0;
    if (isDigitAt(text, index)) {
      const end = endOfDigits(text, index);
      digits.append(text.slice(index, end));
      index = end - 1;
    } else if (character === '.') {
      if (wholeLength >= 0) throw fault(messages.secondPoint, text);
      wholeLength = digits.length;
    } else if (isLeading && (character === '-' || character === '+')) sign = character;
    else if (isMinus(character)) throw fault(messages.strayMinus, text);
    else exponent = exponentAt(text, index);
  }
  if (!digits.length) throw fault(messages.noDigit, text);
  const magnitude = digitsToBigInt(digits.toString(), 10);
  return [sign === '-' ? -magnitude : magnitude, (wholeLength < 0 ? 0 : digits.length - wholeLength) - (exponent ?? 0)];
}

/** The whole part. Outside decimal nothing is ignored, since a letter there may be a digit. */
export function parseWholePart(given: string, radix: number): bigint {
  const text = withAsciiMarks(given);
  if (radix === 10) {
    const [value, scale] = parseNumeric(text);
    return shiftPoint(value, -scale);
  }
  const point = text.indexOf('.');
  if (point < 0) return parseBigInteger(text, radix);
  const whole = text.slice(0, point);
  const value = parseBigInteger(/^[+-]?$/.test(whole) && point + 1 < text.length ? '0' : whole, radix);
  for (let index = point + 1; index < text.length; index++) {
    if (digitValue(text.charCodeAt(index)) >= radix) throw fault(messages.badFraction, text);
  }
  return value;
}
