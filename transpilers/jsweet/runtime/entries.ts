// JSweet holds a map in a plain object: as its properties if the keys are Strings, else as a list called `entries`.
import type { Value } from './types.js';

export interface Entry {
  getKey(): Value;
  getValue(): Value;
}

export const isEntry = (value: Value): value is Entry => value.constructor === Object && !!value.getKey;

export const isMap = (value: Value): boolean => value?.constructor === Object && !isEntry(value);

export const newEntry = (key: Value, value: Value): Entry & { key: Value; value: Value } => ({
  key,
  value,
  getKey() {
    return this.key;
  },
  getValue() {
    return this.value;
  },
});

export const entriesOf = (map: Value): Entry[] =>
  Array.isArray(map.entries) && map.entries.every(isEntry)
    ? map.entries
    : Object.entries(map).map(([key, value]) => newEntry(key, value));
