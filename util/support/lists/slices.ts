// Work on the part of an array from `start` up to `end`.
import { equalsOf } from '../../../lang/support/classes/values';
import { checkSize } from '../collections/checks';

/** The index of the first equal element, counted from `origin`, or -1. */
export function indexIn(items: readonly unknown[], value: unknown, start: number, end: number, origin = 0): number {
  for (let index = start; index < end; index++) if (equalsOf(value, items[index])) return index - origin;
  return -1;
}

export function lastIndexIn(items: readonly unknown[], value: unknown, start: number, end: number, origin = 0): number {
  for (let index = end - 1; index >= start; index--) if (equalsOf(value, items[index])) return index - origin;
  return -1;
}

/** Replaces the part with other elements. Unlike `splice`, this takes more of them than a call has room for. */
export function replaceSlice<E>(items: E[], start: number, end: number, elements: readonly E[]): void {
  checkSize(items.length + elements.length - (end - start));
  if (elements.length < 1000 && end < items.length) return void items.splice(start, end - start, ...elements);
  const tail = items.slice(end);
  items.length = start;
  for (const element of elements) items.push(element);
  for (const element of tail) items.push(element);
}

/** The elements that fail a test. All are tested before any is removed, so that the test may read the collection. */
export function survivors<E>(items: readonly E[], start: number, end: number, test: (element: E) => boolean): E[] {
  return items.slice(start, end).filter((element) => !test(element));
}
