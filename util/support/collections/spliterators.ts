import type { Collection } from '../../Collection';
import type { Comparator } from '../../Comparator';
import type { Spliterator } from '../../Spliterator';
import { Spliterators } from '../../Spliterators';

// Spliterator's constants, which cannot be read from it while it may still be loading.
export const DISTINCT = 0x1;
export const SORTED = 0x4;
export const ORDERED = 0x10;
export const NONNULL = 0x100;
export const IMMUTABLE = 0x400;
export const CONCURRENT = 0x1000;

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
