// The methods in which a set differs from a list.
import { iterate } from './language.js';
import { contains, containsAll } from './lists.js';
import * as objects from './objects.js';
import type { Value } from './types.js';

export const add = (set: Value[], item: Value): boolean => !contains(set, item) && set.push(item) > 0;

export const addAll = (set: Value[], items: Value): boolean =>
  [...iterate(items)].filter((item) => add(set, item)).length > 0;

export function copyOf(items: Value): Value[] {
  const set: Value[] = [];
  addAll(set, items);
  return set;
}

export const equals = (set: Value[], other: Value): boolean =>
  Array.isArray(other) && set.length === other.length && containsAll(set, other);

export const hashCode = (set: Value[]): number => set.reduce((sum, item) => (sum + objects.hashCode(item)) | 0, 0);
