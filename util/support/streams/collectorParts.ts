import { badArgument } from '../../../lang/support/arguments/arguments';
import type { Collector } from '../../stream/Collector';
import { functionOf } from './functionOf';

// Collector.Characteristics, each as the bit of its ordinal.
export const CONCURRENT = 1;
export const UNORDERED = 2;
export const IDENTITY_FINISH = 4;

/** A collector as plain functions. */
export interface Parts<T, A, R> {
  supply(): A;
  accumulate(container: A, element: T): void;
  combine(left: A, right: A): A;
  /** Gives the container itself under IDENTITY_FINISH. */
  finish(container: A): R;
  traits: number;
}

export const itself = <A, R>(container: A): R => container as unknown as R;

/** Checks a collector argument. A program's own is asked for its finisher only when there is something to finish. */
export function partsOf<T, A, R>(collector: Collector<T, A, R>, method: string): Parts<T, A, R> {
  if (typeof collector?.accumulator !== 'function') throw badArgument(collector, method, 'a Collector');
  const known = (collector as { $parts?: Parts<T, A, R> }).$parts;
  if (known) return known;
  const supply = functionOf<A>(collector.supplier(), 'get', method);
  const accumulate = functionOf(collector.accumulator(), 'accept', method);
  let traits = 0;
  for (const trait of collector.characteristics()) traits |= 1 << trait.ordinal();
  return {
    supply,
    accumulate,
    combine: (left, right) => functionOf<A>(collector.combiner(), 'apply', method)(left, right),
    finish:
      traits & IDENTITY_FINISH
        ? itself
        : (container) => functionOf<R>(collector.finisher(), 'apply', method)(container),
    traits,
  };
}
