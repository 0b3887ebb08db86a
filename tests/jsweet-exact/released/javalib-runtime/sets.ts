// Makes sets. Their methods are those of lists, which heed a set's backing.
import { addAll } from './lists.js';
import { backings } from './shapes.js';
import { Table } from './table.js';
import { nonNull, type Value } from './types.js';

export function copyOf(items: Value): Value[] {
  const set: Value[] = [];
  const table = new Table();
  backings.set(set, {
    isSet: true,
    contains: (item) => table.find(item) !== undefined,
    added: (item) => table.add(item, null),
    removed: (item) => table.remove(item),
  });
  addAll(set, items);
  return set;
}

export const of = (...items: Value[]): Value[] => copyOf(items.map(nonNull));

export const emptySet = (): Value[] => copyOf([]);

export const singleton = (item: Value): Value[] => copyOf([item]);
