// The arguments that size a hash table.
import { floatToString } from '../../../internal/floatText';
import { illegalInitialCapacity, illegalLoadFactor, negativeCount } from '../../../internal/messages/collections';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { floatArg, intArg, unbox } from '../../../lang/support/arguments/arguments';
import { powerOfTwoFor } from './HashTable';

/** Whether a constructor has been given a capacity, or nothing, rather than something to copy. */
export const isSizing = (args: readonly unknown[]): boolean => args.length !== 1 || typeof unbox(args[0]) === 'number';

/** Reads `()`, `(capacity)` or `(capacity, loadFactor)`, and gives a table's number of buckets and its load factor. */
export function sizingArgs(
  args: readonly unknown[],
  method: string,
  badCapacity = illegalInitialCapacity,
  badLoad = illegalLoadFactor,
): [number, number] {
  if (!args.length) return [0, 0.75];
  const capacity = intArg(args[0], method);
  const loadFactor = args.length > 1 ? floatArg(args[1], method) : 0.75;
  if (capacity < 0) throw new IllegalArgumentException(badCapacity(capacity));
  if (!(loadFactor > 0)) throw new IllegalArgumentException(badLoad(floatToString(loadFactor)));
  return [powerOfTwoFor(capacity), loadFactor];
}

/** The capacity that holds a number of entries without growing. `what` names them in the error. */
export function capacityFor(expected: unknown, what: string, method: string): number {
  const count = intArg(expected, method);
  if (count < 0) throw new IllegalArgumentException(negativeCount(what, count));
  return Math.min(Math.ceil(count / 0.75), 2 ** 30);
}
