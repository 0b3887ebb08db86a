import * as defaults from './defaults.js';
import { entriesOf, isEntry, isMap } from './entries.js';
import type { Value } from './types.js';

/** `String.valueOf` for anything but a `float` or a `double`, whose text depends on which it is. */
export function text(value: Value): string {
  if (typeof value !== 'object' || value === null) return `${value ?? null}`;
  if (Array.isArray(value)) return `[${value.map(text).join(', ')}]`;
  if (isEntry(value)) return `${text(value.getKey())}=${text(value.getValue())}`;
  if (isMap(value)) return `{${entriesOf(value).map(text).join(', ')}}`;
  return value.toString === Object.prototype.toString ? defaults.toString(value) : text(value.toString());
}

/** An argument for `String.format`, which cannot know how a collection or a plain class prints. */
export const formattable = (value: Value): Value =>
  Array.isArray(value) || value?.toString === Object.prototype.toString ? text(value) : value;
