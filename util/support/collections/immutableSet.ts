import { duplicateElement } from '../../../internal/messages/collections';
import { Serializable } from '../../../io/Serializable';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { textOf } from '../../../lang/support/text/valueText';
import type { Iterator } from '../../Iterator';
import { Set } from '../../Set';
import type { Spliterator } from '../../Spliterator';
import { HashTable } from '../hashing/HashTable';
import { DISTINCT } from '../spliterators/characteristics';
import { BaseCollection } from './BaseCollection';
import { nonNull } from './checks';
import { COLLECTION_CHANGES, link, refuse } from './classes';
import { setEquals, setHash } from './contents';
import { ArrayIterator } from './iterators';
import { singletonSpliterator, spliteratorOf } from './spliterators';

class ImmutableSet<E> extends BaseCollection<E> {
  static {
    refuse(this, COLLECTION_CHANGES);
  }

  constructor(
    private readonly items: readonly E[],
    private readonly table: HashTable<E, null>,
  ) {
    super();
    link(ImmutableSet, 'java.util.ImmutableCollections$SetN', Set, Serializable);
  }

  size(): number {
    return this.items.length;
  }

  override contains(value: unknown): boolean {
    return this.table.find(nonNull(value, 'Set.contains')) !== null;
  }

  iterator(): Iterator<E> {
    return new ArrayIterator(this.items);
  }

  override spliterator(): Spliterator<E> {
    return this.items.length === 1 ? singletonSpliterator(this.items[0]) : spliteratorOf(this, DISTINCT);
  }

  override equals(other: unknown): boolean {
    return setEquals(this, other);
  }

  override hashCode(): number {
    return setHash(this);
  }
}

let empty: Set<never> | undefined;

export function immutableSet<E>(elements: readonly E[], dropsDuplicates: boolean): Set<E> {
  if (!elements.length) return (empty ??= new ImmutableSet<never>([], new HashTable()));
  const table = new HashTable<E, null>();
  const items = elements.filter((element) => {
    if (!table.findOrAdd(nonNull(element, 'Set.of'), null)) return true;
    if (dropsDuplicates) return false;
    throw new IllegalArgumentException(duplicateElement(textOf(element)));
  });
  return new ImmutableSet(items, table);
}

export const isImmutableSet = <E>(value: unknown): value is Set<E> => value instanceof ImmutableSet;
