import {
  badHexLayout,
  notHexDigit,
  oddHexLength,
  tooManyHexDigits,
  wrongLiteral,
} from '../../internal/messages/utilities';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { IndexOutOfBoundsException } from '../../lang/IndexOutOfBoundsException';
import { NumberFormatException } from '../../lang/NumberFormatException';
import { intArg } from '../../lang/support/arguments/arguments';
import { checkRange, sequenceUnitsArg } from '../../lang/support/arguments/textArguments';

export function hexValueOf(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  return (code >= 65 && code <= 70) || (code >= 97 && code <= 102) ? (code & 15) + 9 : -1;
}

export function checkedHexValueOf(code: number): number {
  const value = hexValueOf(code);
  if (value < 0) throw new NumberFormatException(notHexDigit(code));
  return value;
}

/** Reads the optional `from` and `to` that end a list of arguments. */
export function boundsArgs(bounds: readonly unknown[], length: number, method: string): [number, number] {
  if (!bounds.length) return [0, length];
  const [from, to] = [intArg(bounds[0], method), intArg(bounds[1], method)];
  checkRange(from, to, length, IndexOutOfBoundsException);
  return [from, to];
}

/** The value of `(text)` or `(text, from, to)`, which has up to `most` digits. */
export function parseDigits([text, ...bounds]: unknown[], most: number, method: string): bigint {
  const units = sequenceUnitsArg(text, method);
  const [from, to] = boundsArgs(bounds, units.length, method);
  if (to - from > most) throw new IllegalArgumentException(tooManyHexDigits(most, to - from));
  let value = 0n;
  for (let index = from; index < to; index++) value = value * 16n + BigInt(checkedHexValueOf(units.charCodeAt(index)));
  return BigInt.asIntN(4 * most, value);
}

export const showLineBreaks = (text: string): string => text.replaceAll('\n', '\\n').replaceAll('\r', '\\r');

function expect(text: string, index: number, literal: string): number {
  if (text.startsWith(literal, index)) return index + literal.length;
  let wrong = 0;
  while (text[index + wrong] === literal[wrong]) wrong++;
  const found = text.slice(index, index + literal.length);
  throw new IllegalArgumentException(
    showLineBreaks(wrongLiteral(found, literal, index, text.charCodeAt(index + wrong))),
  );
}

export function parseBytes(text: string, delimiter: string, prefix: string, suffix: string): Int8Array {
  if (!text) return new Int8Array(0);
  const between = suffix + delimiter + prefix;
  const count = (text.length + delimiter.length) / (2 + between.length);
  if (!Number.isInteger(count)) throw new IllegalArgumentException(between ? badHexLayout : oddHexLength(text.length));
  let index = expect(text, 0, prefix);
  expect(text, text.length - suffix.length, suffix);
  const bytes = new Int8Array(count);
  for (let at = 0; at < count; at++) {
    if (at && between) index = expect(text, index, between);
    bytes[at] = 16 * checkedHexValueOf(text.charCodeAt(index++)) + checkedHexValueOf(text.charCodeAt(index++));
  }
  return bytes;
}
