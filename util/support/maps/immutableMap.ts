import { duplicateKey } from '../../../internal/messages/collections';
import { Serializable } from '../../../io/Serializable';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { textOf } from '../../../lang/support/text/valueText';
import { AbstractSet } from '../../AbstractSet';
import type { Iterator } from '../../Iterator';
import { Map } from '../../Map';
import type { Set } from '../../Set';
import { nonNull, NULL } from '../collections/checks';
import { link, MAP_CHANGES, refuse } from '../collections/classes';
import { immutableSet } from '../collections/immutableSet';
import { ArrayIterator } from '../collections/iterators';
import type { Entries } from '../collections/sources';
import { HashTable } from '../hashing/HashTable';
import { BaseMap } from './BaseMap';
import { fixedEntry, isEntry } from './entries';
import type { MapEntry } from './MapEntry';
import { hasPair } from './pairs';

class ImmutableEntries<K, V> extends AbstractSet<MapEntry<K, V>> {
  constructor(
    private readonly entries: readonly MapEntry<K, V>[],
    private readonly map: Map<K, V>,
  ) {
    super();
  }

  size(): number {
    return this.entries.length;
  }

  override contains(entry: unknown): boolean {
    return isEntry(entry) && entry.getKey() != null && hasPair(this.map, entry.getKey(), entry.getValue());
  }

  iterator(): Iterator<MapEntry<K, V>> {
    return new ArrayIterator(this.entries);
  }
}

class ImmutableMap<K, V> extends BaseMap<K, V> {
  static {
    refuse(this, MAP_CHANGES);
  }

  private readonly table = new HashTable<K, V>();
  private readonly entries: MapEntry<K, V>[] = [];

  constructor(pairs: Entries<K, V>) {
    super();
    link(ImmutableMap, 'java.util.ImmutableCollections$MapN', Map, Serializable);
    for (const [key, value] of pairs) {
      this.entries.push(fixedEntry(key, value));
      if (this.table.findOrAdd(key, value)) throw new IllegalArgumentException(duplicateKey(textOf(key)));
    }
  }

  override size(): number {
    return this.entries.length;
  }

  override get(key: unknown): V {
    return this.table.find(nonNull(key, 'Map.get'))?.$value ?? NULL;
  }

  override containsKey(key: unknown): boolean {
    return this.get(key) !== null;
  }

  override containsValue(value: unknown): boolean {
    return super.containsValue(nonNull(value, 'Map.containsValue'));
  }

  entrySet(): Set<MapEntry<K, V>> {
    return this.size() === 1 ? immutableSet(this.entries, false) : new ImmutableEntries(this.entries, this);
  }
}

let empty: Map<never, never> | undefined;

export function immutableMap<K, V>(pairs: Entries<K, V>): Map<K, V> {
  const map = new ImmutableMap(pairs);
  return map.isEmpty() ? (empty ??= new ImmutableMap<never, never>([])) : map;
}

export const isImmutableMap = <K, V>(value: unknown): value is Map<K, V> => value instanceof ImmutableMap;
