import { badArgument } from '../../../lang/support/arguments/arguments';
import { orderArg, type Order } from '../collections/callbacks';
import { kindOf, type ArrayRange } from './elements';

/** Up to this length, sorting here takes less time than the call into the engine. */
const SHORT_RANGE = 16;

function sortByInsertion(integers: Int32Array, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const value = integers[next];
    let index = next;
    for (; index > from && integers[index - 1] > value; index--) integers[index] = integers[index - 1];
    integers[index] = value;
  }
}

/** The engine's sort is stable. On a typed array it also puts -0 before 0 and NaN last, as Java does. */
export function sortRange({ array, from, to }: ArrayRange, order: unknown, method: string): void {
  if (!Array.isArray(array)) {
    if (order != null) throw badArgument(array, method, 'an array of objects');
    if (to - from <= SHORT_RANGE && kindOf(array).isInteger) return sortByInsertion(array as Int32Array, from, to);
    return void (to - from === array.length ? (array as Int32Array) : (array as Int32Array).subarray(from, to)).sort();
  }
  const compare = order == null ? kindOf(array).compare : orderArg(order as Order<unknown>, method);
  if (to - from === array.length) return void array.sort(compare);
  array
    .slice(from, to)
    .sort(compare)
    .forEach((element, index) => (array[from + index] = element));
}

/** An index at which `orderAt` gives 0. If there is none, -1 less the index at which one would go. */
export function search(from: number, to: number, orderAt: (index: number) => number): number {
  let [low, high] = [from, to - 1];
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const order = orderAt(middle);
    if (order < 0) low = middle + 1;
    else if (order > 0) high = middle - 1;
    else return middle;
  }
  return -1 - low;
}

/** Probes the same indexes as `search`, with no calls. */
function searchIntegers(integers: Int32Array, from: number, to: number, wanted: number): number {
  let low = from;
  for (let high = to - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    if (integers[middle] < wanted) low = middle + 1;
    else if (integers[middle] > wanted) high = middle - 1;
    else return middle;
  }
  return -1 - low;
}

export function searchRange({ array, from, to }: ArrayRange, key: unknown, order: unknown, method: string): number {
  const kind = kindOf(array);
  const compare = order == null ? kind.compare : orderArg(order as Order<unknown>, method);
  const wanted = kind.read(key, method);
  if (order == null && kind.isInteger) return searchIntegers(array as Int32Array, from, to, wanted as number);
  return search(from, to, (index) => compare(array[index], wanted));
}
