// JSweet holds a collection in an array, and a map in a plain object whose properties are its String keys.
// This is what the exact mode keeps beside them.
import type { Value } from './types.js';

export class Entry {
  /** `owner` is the map, if the key is one of its properties. */
  constructor(
    private readonly key: Value,
    private value: Value,
    private readonly owner: Value = null,
  ) {}

  private isProperty(): boolean {
    return this.owner !== null && Object.hasOwn(this.owner, this.key);
  }

  getKey(): Value {
    return this.key;
  }

  getValue(): Value {
    return this.isProperty() ? this.owner[this.key] : this.value;
  }

  setValue(value: Value): Value {
    const old = this.getValue();
    if (this.isProperty()) this.owner[this.key] = value;
    this.value = value;
    return old;
  }
}

/** Where a map has its Table of the keys that are not Strings. */
export const TABLE = Symbol.for('javalib.table');

export const isMap = (value: Value): boolean => value != null && Object.getPrototypeOf(value) === Object.prototype;

export const entriesOf = (map: Value): Entry[] => [
  ...(map[TABLE]?.entries ?? []),
  ...Object.keys(map).map((key) => new Entry(key, map[key], map)),
];

/** What an array that is a set, or a view of a map, must keep in step with. */
export interface Backing {
  isSet: boolean;
  contains?(item: Value): boolean;
  added?(item: Value): void;
  removed(item: Value, index: number): void;
}

export const backings = new WeakMap<Value[], Backing>();

export const isSet = (value: Value): boolean => backings.get(value)?.isSet ?? false;
