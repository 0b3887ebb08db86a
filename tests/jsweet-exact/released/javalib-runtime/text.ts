import { java } from 'javalib';
import * as defaults from './defaults.js';
import { entriesOf, Entry, isMap } from './shapes.js';
import type { Value } from './types.js';

/** `String.valueOf` for anything but a `float` or a `double`, whose text depends on which it is. */
export function text(value: Value): string {
  if (typeof value !== 'object' || value === null) return `${value ?? null}`;
  if (Array.isArray(value)) return `[${value.map(text).join(', ')}]`;
  if (value instanceof Entry) return `${text(value.getKey())}=${text(value.getValue())}`;
  if (value instanceof java.util.Optional && value.isPresent()) return `Optional[${text(value.get())}]`;
  if (isMap(value)) return `{${entriesOf(value).map(text).join(', ')}}`;
  return value.toString === Object.prototype.toString ? defaults.toString(value) : text(value.toString());
}

/** An argument for `String.format`, which cannot know how a collection or a plain class prints. */
export function formattable(value: Value): Value {
  const isContainer = Array.isArray(value) || isMap(value) || value instanceof java.util.Optional;
  return isContainer || value?.toString === Object.prototype.toString ? text(value) : value;
}

/** UTF-8 has no code for half of a surrogate pair, and Java writes a question mark for it. */
export const encodable = (string: string): string => string.replace(/\p{Surrogate}/gu, '?');
