import type { Collection } from '../../Collection';
import type { Comparator } from '../../Comparator';
import type { Spliterator } from '../../Spliterator';
import { Spliterators } from '../../Spliterators';
import { DISTINCT, ORDERED, SORTED } from '../spliterators/characteristics';

export const spliteratorOf = <E>(collection: Collection<E>, characteristics: number): Spliterator<E> =>
  Spliterators.spliterator(collection, characteristics);

export function sortedSpliterator<E>(
  collection: Collection<E>,
  comparator: Comparator<E> | null,
  characteristics = 0,
): Spliterator<E> {
  const tell = (part: Spliterator<E>): Spliterator<E> => {
    if (!part) return part;
    const split = part.trySplit.bind(part);
    return Object.assign(part, { getComparator: () => comparator, trySplit: () => tell(split()!) });
  };
  return tell(spliteratorOf(collection, DISTINCT | SORTED | ORDERED | characteristics));
}
