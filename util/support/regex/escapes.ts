// The escapes that stand for one character, or for a set of them.
import * as messages from '../../../internal/messages/regex';
import { isHighSurrogate, isLowSurrogate, joinSurrogates } from '../../../lang/support/text/codePoints';
import { lowerCaseIn } from '../../../lang/support/unicode/textCase';
import { UnsupportedOperationException } from '../../../lang/UnsupportedOperationException';
import { complementOf, type CharSet } from './CharSet';
import { propertyNamed, propertyWithValue, shorthandSet } from './properties';
import { END, type Scanner } from './Scanner';

const CONTROLS: Readonly<Record<string, number | undefined>> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 };

/** NaN for what is not an ASCII digit of the radix. */
const digitOf = (character: string, radix: number): number => parseInt(character, radix);

function readDigits(scanner: Scanner, count: number, radix: number, kind: string): number {
  let value = 0;
  for (let read = 0; read < count; read++) {
    value = value * radix + digitOf(scanner.take(), radix);
    if (Number.isNaN(value)) throw scanner.error(messages.illegalEscape(kind));
  }
  return value;
}

function readOctal(scanner: Scanner): number {
  let value = readDigits(scanner, 1, 8, 'octal');
  for (let count = 1; count < 3 && digitOf(scanner.peek(), 8) >= 0 && value < 0o40; count++) {
    value = value * 8 + digitOf(scanner.take(), 8);
  }
  return value;
}

function readHexadecimal(scanner: Scanner): number {
  const kind = 'hexadecimal';
  if (!scanner.takeIf('{')) return readDigits(scanner, 2, 16, kind);
  if (!(digitOf(scanner.peek(), 16) >= 0)) throw scanner.error(messages.illegalEscape(kind));
  let value = 0;
  for (let next = scanner.take(); next !== '}'; next = scanner.take()) {
    value = value * 16 + digitOf(next, 16);
    if (Number.isNaN(value)) throw scanner.error(messages.unclosedEscape(kind));
    if (value > 0x10ffff) throw scanner.error(messages.codePointTooBig);
  }
  return value;
}

/** Two escapes that spell a surrogate pair are one character. */
function readUnicode(scanner: Scanner): number {
  const first = readDigits(scanner, 4, 16, 'Unicode');
  const after = scanner.position;
  if (isHighSurrogate(first) && scanner.take() === '\\' && scanner.take() === 'u') {
    const second = readDigits(scanner, 4, 16, 'Unicode');
    if (isLowSurrogate(second)) return joinSurrogates(first, second);
  }
  scanner.position = after;
  return first;
}

function readControl(scanner: Scanner): number {
  if (scanner.raw() === END) throw scanner.error(messages.illegalEscape('control'));
  return (scanner.take().codePointAt(0) ?? 0) ^ 0x40;
}

function refuseCharacterName(scanner: Scanner): never {
  if (scanner.take() !== '{') throw scanner.error(messages.illegalEscape('character name'));
  const start = scanner.position;
  while (scanner.take() !== '}') {
    if (scanner.raw() === END) throw scanner.error(messages.unclosedEscape('character name'));
  }
  throw new UnsupportedOperationException(messages.noCharacterNames(scanner.textFrom(start, scanner.position - 1)));
}

/** Reads what follows a backslash and `letter`, and gives the code point that they stand for. */
export function readEscapedCharacter(scanner: Scanner, letter: string): number {
  if (letter === '0') return readOctal(scanner);
  if (letter === 'x') return readHexadecimal(scanner);
  if (letter === 'u') return readUnicode(scanner);
  if (letter === 'c') return readControl(scanner);
  if (letter === 'N') refuseCharacterName(scanner);
  if (!CONTROLS[letter] && /[a-zA-Z1-9]/.test(letter)) throw scanner.error(messages.unsupportedEscape);
  return CONTROLS[letter] ?? letter.codePointAt(0) ?? 0;
}

function readPropertyName(scanner: Scanner): string {
  if (!scanner.takeIf('{')) return scanner.take() || '\0';
  scanner.peek();
  const start = scanner.position;
  for (let next = scanner.take(); next !== '}'; next = scanner.take()) {
    if (next === END) throw scanner.error(messages.unclosedFamily);
  }
  if (scanner.position === start + 1) throw scanner.error(messages.emptyFamily);
  return scanner.textFrom(start, scanner.position - 1);
}

function readProperty(scanner: Scanner): CharSet {
  const name = readPropertyName(scanner);
  const equals = name.indexOf('=');
  const [key, value] = [lowerCaseIn(name.slice(0, Math.max(equals, 0)), ''), name.slice(equals + 1)];
  const set = equals < 0 ? propertyNamed(name, scanner.flags) : propertyWithValue(key, value, scanner.flags);
  if (set) return set;
  throw scanner.error(equals < 0 ? messages.unknownProperty(name) : messages.unknownPropertyValue(key, value));
}

/** Reads what follows a backslash and `letter`, if they stand for a set. */
export function readEscapedSet(scanner: Scanner, letter: string): CharSet | undefined {
  if (letter === 'p') return readProperty(scanner);
  return letter === 'P' ? complementOf(readProperty(scanner)) : shorthandSet(letter, scanner.flags);
}
