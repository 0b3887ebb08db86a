// Collections' work on lists. It is done on an array and written back, so that it is linear for a linked list too.
import { badArgument } from '../../../lang/support/arguments/arguments';
import { implementsInterface } from '../../../lang/support/classes/interfaces';
import { equalsOf } from '../../../lang/support/classes/values';
import type { List } from '../../List';
import { RandomAccess } from '../../RandomAccess';
import { orderArg, type Order } from '../collections/callbacks';
import { noSuchElement } from '../collections/checks';
import { collectionArg, type Elements } from '../collections/sources';

export function listArg<T>(list: List<T>, method: string): List<T> {
  if (typeof list?.listIterator !== 'function') throw badArgument(list, method, 'a List');
  return list;
}

/** Sets the first `count` elements. One for which `valueAt` gives undefined is left as it is. */
export function overwrite<T>(list: List<T>, count: number, valueAt: (index: number) => T | undefined): void {
  const iterator = list instanceof RandomAccess ? null : (list as List<T>).listIterator();
  for (let index = 0; index < count; index++) {
    iterator?.next();
    const value = valueAt(index);
    if (value === undefined) continue;
    if (iterator) iterator.set(value);
    else list.set(index, value);
  }
}

/** Puts a list's elements in the order that `reorder` leaves them in. A list of one is never written to. */
export function permute<T>(list: List<T>, method: string, reorder: (items: T[]) => T[]): void {
  if (listArg(list, method).size() < 2) return;
  const items = reorder(list.toArray());
  overwrite(list, items.length, (index) => items[index]);
}

export function shuffled<T>(items: T[], random: { nextInt(bound: number): number }): T[] {
  for (let last = items.length - 1; last > 0; last--) {
    const chosen = random.nextInt(last + 1);
    [items[last], items[chosen]] = [items[chosen], items[last]];
  }
  return items;
}

/** Reads elements by index, from a copy if the list's own `get` is slow. */
export function readerOf<T>(list: List<T>): (index: number) => T {
  if (list instanceof RandomAccess) return (index) => list.get(index);
  const items = (list as List<T>).toArray();
  return (index) => items[index];
}

export function findSubList(source: List<unknown>, target: List<unknown>, fromEnd: boolean, method: string): number {
  const [at, wanted] = [readerOf(listArg(source, method)), listArg(target, method).toArray()];
  const lastStart = source.size() - wanted.length;
  for (let tried = 0; tried <= lastStart; tried++) {
    const start = fromEnd ? lastStart - tried : tried;
    if (wanted.every((element, index) => equalsOf(element, at(start + index)))) return start;
  }
  return -1;
}

/** The first of the greatest elements, or with a `sign` of -1, of the least. */
export function extremeOf<T>(elements: Elements<T>, order: Order<T> | undefined, sign: number, method: string): T {
  const compare = orderArg(order, method);
  let best: T | undefined;
  for (const element of collectionArg(elements, method)) {
    if (best === undefined || sign * compare(element, best) > 0) best = element;
  }
  return best === undefined ? noSuchElement() : best;
}

/** Walks one collection and asks the other, which is a set if either is, and otherwise the smaller. */
export function areDisjoint(a: Elements<unknown>, b: Elements<unknown>): boolean {
  const [first, second] = [collectionArg(a, 'Collections.disjoint'), collectionArg(b, 'Collections.disjoint')];
  const isSet = (value: unknown): boolean => implementsInterface(value, 'java.util.Set');
  if (!isSet(a) && !isSet(b) && (!first.size() || !second.size())) return true;
  const asksFirst = isSet(a) || (!isSet(b) && first.size() > second.size());
  for (const element of asksFirst ? second : first) if ((asksFirst ? first : second).contains(element)) return false;
  return true;
}
