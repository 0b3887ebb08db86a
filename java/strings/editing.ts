import { beyondIntLength, invalidEscape, negativeCount } from '../../internal/messages/text';
import type { CharSequence } from '../../internal/types';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { OutOfMemoryError } from '../../lang/OutOfMemoryError';
import { charSequenceArg, intArg, stringArg, unbox } from '../../lang/support/arguments/arguments';
import { checkTextLength } from '../../lang/support/arithmetic/limits';
import { TextBuffer } from '../../lang/support/text/TextBuffer';

export function concat(text: string, other: string): string {
  checkTextLength(stringArg(text, 'String.concat').length + stringArg(other, 'String.concat').length);
  return text + other;
}

export function repeat(text: string, count: number): string {
  const { length } = stringArg(text, 'String.repeat');
  const times = intArg(count, 'String.repeat');
  if (times < 0) throw new IllegalArgumentException(negativeCount(times));
  if (length * times >= 2 ** 31) throw new OutOfMemoryError(beyondIntLength);
  checkTextLength(length * times);
  return text.repeat(times);
}

/** Replaces every `target`. Neither it nor `replacement` has any special character. */
export function replace(text: string, target: CharSequence, replacement: CharSequence): string {
  const method = 'String.replace';
  const { length } = stringArg(text, method);
  const [old, fresh] = [charSequenceArg(unbox(target), method), charSequenceArg(unbox(replacement), method)];
  let found = text.indexOf(old);
  if (found < 0) return text;
  const result = new TextBuffer(0);
  let copied = 0;
  while (found >= 0) {
    result.append(text.slice(copied, found) + fresh);
    copied = found + old.length;
    found = found < length ? text.indexOf(old, found + (old.length || 1)) : -1;
  }
  result.append(text.slice(copied));
  return result.toString();
}

const ESCAPE_LETTERS = 'bfnrst"\'\\';
const ESCAPED = '\b\f\n\r \t"\'\\';

function unescaped(escape: string): string {
  const body = escape.slice(1) || '\0';
  if (body[0] >= '0' && body[0] <= '7') return String.fromCharCode(parseInt(body, 8));
  if (body[0] === '\n' || body[0] === '\r') return '';
  if (!ESCAPE_LETTERS.includes(body)) throw new IllegalArgumentException(invalidEscape(body));
  return ESCAPED[ESCAPE_LETTERS.indexOf(body)];
}

/** Reads the escapes of a Java string literal, other than `\u`. */
export function translateEscapes(text: string): string {
  return stringArg(text, 'String.translateEscapes').replace(/\\(?:[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[^]?)/g, unescaped);
}
