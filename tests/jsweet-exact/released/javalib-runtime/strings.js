// The methods of String for which JavaScript's differ from Java's.
import { java } from 'javalib';
import { iterate, outOfBounds } from './language.js';
import { encodable, text } from './text.js';
import { nonNull } from './types.js';
/** What to search for: a code point, or any CharSequence. */
const soughtText = (sought) => typeof sought === 'number' ? String.fromCodePoint(sought) : text(nonNull(sought));
export function charAt(self, index) {
    if (index >= 0 && index < self.length)
        return self[index];
    throw new java.lang.StringIndexOutOfBoundsException(outOfBounds(index, self.length));
}
export const codePointAt = (self, index) => java.lang.Character.codePointAt(self, index);
export function substring(self, begin, end = self.length) {
    if (begin >= 0 && begin <= end && end <= self.length)
        return self.slice(begin, end);
    const message = `Range [${begin}, ${end}) out of bounds for length ${self.length}`;
    throw new java.lang.StringIndexOutOfBoundsException(message);
}
export const indexOf = (self, sought, from = 0, to = self.length) => self.slice(0, to).indexOf(soughtText(sought), from);
export const lastIndexOf = (self, sought, from = self.length) => from < 0 ? -1 : self.lastIndexOf(soughtText(sought), from);
export const startsWith = (self, prefix, from = 0) => from >= 0 && from <= self.length && self.startsWith(nonNull(prefix), from);
export const concat = (self, other) => self.concat(nonNull(other));
export const contains = (self, sought) => self.includes(soughtText(sought));
export const replace = (self, sought, replacement) => self.replaceAll(soughtText(sought), () => soughtText(replacement));
export const trim = (self) => self.replace(/^[^!-\uffff]+|[^!-\uffff]+$/g, '');
export function repeat(self, count) {
    if (count < 0)
        throw new java.lang.IllegalArgumentException(`count is negative: ${count}`);
    return self.repeat(count);
}
export const join$java_lang_CharSequence$java_lang_Iterable = (separator, items) => [...iterate(items)].map(text).join(soughtText(separator));
export const join = (separator, ...items) => items.map(text).join(soughtText(separator));
export function split(self, pattern, limit = 0) {
    const parts = [];
    let start = 0;
    for (const { 0: separator, index } of self.matchAll(new RegExp(pattern, 'g'))) {
        if (parts.length + 1 === limit)
            break;
        if (index + separator.length > 0)
            parts.push(self.slice(start, index));
        start = index + separator.length;
    }
    if (parts.length === 0)
        return [self];
    parts.push(self.slice(start));
    while (limit === 0 && parts.at(-1) === '')
        parts.pop();
    return parts;
}
/** In UTF-8. */
export const getBytes = (self) => Array.from(new Int8Array(new globalThis.TextEncoder().encode(encodable(self))));
export const formatted = (self, ...args) => java.lang.String.format(self, ...args);
export const copyValueOf = (chars, offset = 0, count = chars.length) => java.lang.String.valueOf(chars, offset, count);
