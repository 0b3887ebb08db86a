import { digitValue, MINUS, PLUS, POINT } from '../../../internal/digits';
import * as messages from '../../../internal/messages/math';
import { NumberFormatException } from '../../../lang/NumberFormatException';
import type { BigDecimal } from '../../BigDecimal';
import { digitsToBigInt, SHORT_TEXT } from '../integer/text';
import { compact, EXACT, instance, Instance, isSafe, negated, type Context } from './representation';
import { round } from './rounding';

/** Java words one message differently for text that is longer than a long's digits. */
const LONG_DIGITS = 18;
const MAX_EXPONENT_DIGITS = 10;

/** Reads the usual case, a sign, ASCII digits and a point, by itself, and hands the rest on. */
export function parseDecimal(text: string): BigDecimal {
  const { length } = text;
  const start = length > 0 && text.charCodeAt(0) === MINUS ? 1 : 0;
  if (length - start > 15) return parseLongText(text);
  let magnitude = 0;
  let point = -1;
  for (let index = start; index < length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x30 && unit <= 0x39) magnitude = magnitude * 10 + (unit - 0x30);
    else if (unit === POINT && point < 0) point = index;
    else return parseRange(text, 0, length);
  }
  if (length - start <= (point < 0 ? 0 : 1)) return parseRange(text, 0, length);
  return new Instance(start ? 0 - magnitude : magnitude, point < 0 ? 0 : length - point - 1);
}

const PLAIN_DECIMAL = /^-?\d+(?:\.\d+)?$/;

function parseLongText(text: string): BigDecimal {
  if (text.length > SHORT_TEXT || !PLAIN_DECIMAL.test(text)) return parseRange(text, 0, text.length);
  const point = text.indexOf('.');
  if (point < 0) return instance(compact(BigInt(text)), 0);
  return instance(compact(BigInt(text.slice(0, point) + text.slice(point + 1))), text.length - point - 1);
}

/** Java looks at the next character before it asks whether the range has one, and has no message if the text ends. */
function peek(text: string, index: number): number {
  if (index >= text.length) throw new NumberFormatException();
  return text.charCodeAt(index);
}

function parseExponent(text: string, start: number, end: number): number {
  const sign = peek(text, start);
  let index = sign === MINUS || sign === PLUS ? start + 1 : start;
  peek(text, index);
  if (index >= end) throw new NumberFormatException(messages.noExponentDigits);
  while (end - index > MAX_EXPONENT_DIGITS && digitValue(text.charCodeAt(index)) === 0) index++;
  if (end - index > MAX_EXPONENT_DIGITS) throw new NumberFormatException(messages.longExponent);
  let exponent = 0;
  for (; index < end; index++) {
    const digit = digitValue(text.charCodeAt(index));
    if (digit > 9) throw new NumberFormatException(messages.notADigit);
    exponent = exponent * 10 + digit;
  }
  return sign === MINUS ? -exponent : exponent;
}

/** `context` is asked for only once the text has been read, so that bad text is reported before a null context. */
export function parseRange(text: string, begin: number, end: number, context = (): Context => EXACT): BigDecimal {
  const sign = peek(text, begin);
  const start = sign === MINUS || sign === PLUS ? begin + 1 : begin;
  let magnitude = 0;
  let point = -1;
  let index = start;
  for (; index < end; index++) {
    const unit = text.charCodeAt(index);
    const digit = digitValue(unit);
    if (digit <= 9) magnitude = magnitude * 10 + digit;
    else if (unit === POINT) {
      if (point >= 0) throw new NumberFormatException(messages.secondPoint);
      point = index;
    } else if (text[index] === 'e' || text[index] === 'E') break;
    else {
      const isShort = end - start <= LONG_DIGITS;
      throw new NumberFormatException(isShort ? messages.strayCharacter(text[index]) : messages.missingExponentMark);
    }
  }
  const exponent = index < end ? parseExponent(text, index + 1, end) : 0;
  if (index - start <= (point < 0 ? 0 : 1)) throw new NumberFormatException(messages.noDigits);
  const unscaled = isSafe(magnitude)
    ? magnitude
    : compact(digitsToBigInt(text.slice(start, index).replace('.', ''), 10));
  // Rounding comes first, since it can bring a scale back into range.
  const value = round(sign === MINUS ? negated(unscaled) : unscaled, point < 0 ? 0 : index - point - 1, context());
  const places = value.places - exponent;
  if ((places | 0) !== places) throw new NumberFormatException(messages.exponentOverflow);
  return instance(value.unscaled, places | 0);
}
