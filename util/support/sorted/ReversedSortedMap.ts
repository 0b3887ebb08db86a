import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { AbstractMap } from '../../AbstractMap';
import { AbstractSet } from '../../AbstractSet';
import type { Comparator } from '../../Comparator';
import type { Iterator } from '../../Iterator';
import type { Set } from '../../Set';
import { SortedMap } from '../../SortedMap';
import type { SortedSet } from '../../SortedSet';
import { NULL, unsupported } from '../collections/checks';
import { link } from '../collections/classes';
import { mapIterator } from '../collections/iterators';
import type { MapEntry } from '../maps/MapEntry';
import { removePair } from '../maps/pairs';
import { ReversedSortedSet } from './ReversedSortedSet';

/** A sorted map's keys as a sorted set, which its `keySet` need not be. */
function sortedKeys<K>(map: SortedMap<K, unknown>): SortedSet<K> {
  const keys: Partial<SortedSet<K>> = {
    comparator: () => map.comparator(),
    size: () => map.size(),
    isEmpty: () => map.isEmpty(),
    contains: (key) => map.containsKey(key),
    remove: (key) => map.keySet().remove(key),
    add: unsupported,
    first: () => map.firstKey(),
    last: () => map.lastKey(),
    headSet: (key) => sortedKeys(map.headMap(key)),
    tailSet: (key) => sortedKeys(map.tailMap(key)),
    [Symbol.iterator]: () => map.keySet()[Symbol.iterator](),
  };
  return keys as SortedSet<K>;
}

class EntriesByKey<K, V> extends AbstractSet<MapEntry<K, V>> {
  constructor(
    private readonly keys: SortedSet<K>,
    private readonly map: SortedMap<K, V>,
  ) {
    super();
  }

  size(): number {
    return this.keys.size();
  }

  iterator(): Iterator<MapEntry<K, V>> {
    return mapIterator(this.keys.iterator(), (key) => this.map.tailMap(key).entrySet().iterator().next());
  }
}

export interface ReversedSortedMap<K, V> extends SortedMap<K, V> {}

/** The reverse of a map that can only be walked forwards. */
export class ReversedSortedMap<K, V> extends AbstractMap<K, V> {
  private readonly keys: ReversedSortedSet<K>;
  private readonly isWhole: boolean;

  constructor(
    private readonly map: SortedMap<K, V>,
    keys?: ReversedSortedSet<K>,
  ) {
    super();
    link(ReversedSortedMap, 'java.util.ReverseOrderSortedMapView', SortedMap);
    this.keys = keys ?? new ReversedSortedSet(sortedKeys(map));
    this.isWhole = !keys;
  }

  comparator(): Comparator<K> {
    return this.keys.comparator();
  }

  entrySet(): Set<MapEntry<K, V>> {
    return new EntriesByKey(this.keys, this.map);
  }

  override containsKey(key: unknown): boolean {
    return this.keys.contains(key);
  }

  override get(key: unknown): V {
    return this.keys.covers(key) ? this.map.get(key) : NULL;
  }

  override put(key: K, value: V): V {
    if (!this.keys.covers(key)) throw new IllegalArgumentException();
    return this.map.put(key, value);
  }

  override remove(key: unknown): V;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | boolean {
    if (arguments.length > 1) return removePair(this, key, value);
    return this.keys.covers(key) ? this.map.remove(key) : NULL;
  }

  firstKey(): K {
    return this.keys.first();
  }

  lastKey(): K {
    return this.keys.last();
  }

  subMap(fromKey: K, toKey: K): SortedMap<K, V> {
    return new ReversedSortedMap(this.map, this.keys.subSet(fromKey, toKey));
  }

  headMap(toKey: K): SortedMap<K, V> {
    return new ReversedSortedMap(this.map, this.keys.headSet(toKey));
  }

  tailMap(fromKey: K): SortedMap<K, V> {
    return new ReversedSortedMap(this.map, this.keys.tailSet(fromKey));
  }

  reversed(): SortedMap<K, V> {
    return this.isWhole ? this.map : new ReversedSortedMap(this);
  }
}
