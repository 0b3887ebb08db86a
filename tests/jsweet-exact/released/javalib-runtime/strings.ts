// The methods of String for which JavaScript's differ from Java's.
import { java } from 'javalib';
import { iterate, outOfBounds } from './language.js';
import { encodable, text } from './text.js';
import { nonNull, type Value } from './types.js';

/** What to search for: a code point, or any CharSequence. */
const soughtText = (sought: Value): string =>
  typeof sought === 'number' ? String.fromCodePoint(sought) : text(nonNull(sought));

export function charAt(self: string, index: number): string {
  if (index >= 0 && index < self.length) return self[index];
  throw new java.lang.StringIndexOutOfBoundsException(outOfBounds(index, self.length));
}

export const codePointAt = (self: string, index: number): number => java.lang.Character.codePointAt(self, index);

export function substring(self: string, begin: number, end: number = self.length): string {
  if (begin >= 0 && begin <= end && end <= self.length) return self.slice(begin, end);
  const message = `Range [${begin}, ${end}) out of bounds for length ${self.length}`;
  throw new java.lang.StringIndexOutOfBoundsException(message);
}

export const indexOf = (self: string, sought: Value, from: number = 0, to: number = self.length): number =>
  self.slice(0, to).indexOf(soughtText(sought), from);

export const lastIndexOf = (self: string, sought: Value, from: number = self.length): number =>
  from < 0 ? -1 : self.lastIndexOf(soughtText(sought), from);

export const startsWith = (self: string, prefix: string, from: number = 0): boolean =>
  from >= 0 && from <= self.length && self.startsWith(nonNull(prefix), from);

export const concat = (self: string, other: string): string => self.concat(nonNull(other));

export const contains = (self: string, sought: Value): boolean => self.includes(soughtText(sought));

export const replace = (self: string, sought: Value, replacement: Value): string =>
  self.replaceAll(soughtText(sought), () => soughtText(replacement));

export const trim = (self: string): string => self.replace(/^[^!-\uffff]+|[^!-\uffff]+$/g, '');

export function repeat(self: string, count: number): string {
  if (count < 0) throw new java.lang.IllegalArgumentException(`count is negative: ${count}`);
  return self.repeat(count);
}

export const join$java_lang_CharSequence$java_lang_Iterable = (separator: Value, items: Value): string =>
  [...iterate(items)].map(text).join(soughtText(separator));

export const join = (separator: Value, ...items: Value[]): string => items.map(text).join(soughtText(separator));

export function split(self: string, pattern: string, limit: number = 0): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { 0: separator, index } of self.matchAll(new RegExp(pattern, 'g'))) {
    if (parts.length + 1 === limit) break;
    if (index + separator.length > 0) parts.push(self.slice(start, index));
    start = index + separator.length;
  }
  if (parts.length === 0) return [self];
  parts.push(self.slice(start));
  while (limit === 0 && parts.at(-1) === '') parts.pop();
  return parts;
}

/** In UTF-8. */
export const getBytes = (self: string): number[] =>
  Array.from(new Int8Array(new (globalThis as Value).TextEncoder().encode(encodable(self))));

export const formatted = (self: string, ...args: Value[]): string => java.lang.String.format(self, ...args);

export const copyValueOf = (chars: string[], offset: number = 0, count: number = chars.length): string =>
  java.lang.String.valueOf(chars, offset, count);
