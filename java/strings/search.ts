import type { CharSequence } from '../../internal/types';
import { StringIndexOutOfBoundsException } from '../../lang/StringIndexOutOfBoundsException';
import { charSequenceArg, intArg, stringArg } from '../../lang/support/arguments/arguments';
import { checkRange } from '../../lang/support/arguments/textArguments';
import { codePointArg, isCodePoint } from '../../lang/support/text/codePoints';

/** Null for a number that is no code point, and so is never found. */
function soughtArg(sought: unknown, method: string): string | null {
  if (typeof sought === 'string') return sought;
  const codePoint = codePointArg(sought, method);
  return isCodePoint(codePoint) ? String.fromCodePoint(codePoint) : null;
}

/** Finds a string or a code point. `from` may lie outside the text, but a range that has an end may not. */
export function indexOf(text: string, sought: string | number, from?: number, to?: number): number {
  const method = 'String.indexOf';
  const { length } = stringArg(text, method);
  const target = soughtArg(sought, method);
  const start = arguments.length > 2 ? intArg(from, method) : 0;
  const end = arguments.length > 3 ? intArg(to, method) : length;
  if (arguments.length > 3) checkRange(start, end, length, StringIndexOutOfBoundsException);
  return target === null ? -1 : (end < length ? text.slice(0, end) : text).indexOf(target, start);
}

export function lastIndexOf(text: string, sought: string | number, from?: number): number {
  const method = 'String.lastIndexOf';
  const { length } = stringArg(text, method);
  const target = soughtArg(sought, method);
  const start = arguments.length > 2 ? intArg(from, method) : length;
  return target === null || start < 0 ? -1 : text.lastIndexOf(target, start);
}

export function contains(text: string, sought: CharSequence): boolean {
  return stringArg(text, 'String.contains').includes(charSequenceArg(sought, 'String.contains'));
}

export function startsWith(text: string, prefix: string, offset?: number): boolean {
  const method = 'String.startsWith';
  const { length } = stringArg(text, method);
  const start = arguments.length > 2 ? intArg(offset, method) : 0;
  return start >= 0 && start + stringArg(prefix, method).length <= length && text.startsWith(prefix, start);
}

export function endsWith(text: string, suffix: string): boolean {
  return stringArg(text, 'String.endsWith').endsWith(stringArg(suffix, 'String.endsWith'));
}
