import { streamParts } from '../../../lang/support/deferred/streams';
import type { Collection } from '../../Collection';
import type { Comparator } from '../../Comparator';
import type { Spliterator } from '../../Spliterator';
import { DISTINCT, IMMUTABLE, NONNULL, ORDERED } from '../spliterators/characteristics';

/**
 * A spliterator over a collection's iterator. It knows its size, and so do its parts, unless `lacking` says otherwise.
 * `comparator` is what it reports if it is SORTED.
 */
export function spliteratorOf<E>(
  collection: Collection<E>,
  characteristics: number,
  lacking = 0,
  comparator: Comparator<E> | null = null,
): Spliterator<E> {
  const whole = streamParts().Spliterators.spliterator(collection, characteristics);
  if (!lacking && !comparator) return whole;
  const amend = (part: Spliterator<E>): Spliterator<E> => {
    const [split, traits] = [part.trySplit.bind(part), part.characteristics() & ~lacking];
    if (comparator) part.getComparator = () => comparator;
    part.characteristics = () => traits;
    part.trySplit = () => {
      const prefix = split();
      return prefix && amend(prefix);
    };
    return part;
  };
  return amend(whole);
}

export const singletonSpliterator = <E>(element: E): Spliterator<E> =>
  streamParts().Spliterators.spliterator(
    [element],
    DISTINCT | ORDERED | IMMUTABLE | (element === null ? 0 : NONNULL),
  ) as Spliterator<E>;
