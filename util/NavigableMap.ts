import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import type { NavigableSet } from './NavigableSet';
import { SortedMap } from './SortedMap';
import type { MapEntry } from './support/maps/MapEntry';

export interface NavigableMap<K, V> extends SortedMap<K, V> {}

/** A sorted map that finds the key nearest to a value. Each search gives null if there is none. */
export abstract class NavigableMap<K, V> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.NavigableMap', () => [SortedMap]);
  }

  abstract lowerEntry(key: K): MapEntry<K, V>;
  abstract lowerKey(key: K): K;
  abstract floorEntry(key: K): MapEntry<K, V>;
  abstract floorKey(key: K): K;
  abstract ceilingEntry(key: K): MapEntry<K, V>;
  abstract ceilingKey(key: K): K;
  abstract higherEntry(key: K): MapEntry<K, V>;
  abstract higherKey(key: K): K;
  abstract descendingMap(): NavigableMap<K, V>;
  abstract navigableKeySet(): NavigableSet<K>;
  abstract descendingKeySet(): NavigableSet<K>;
  abstract subMap(fromKey: K, toKey: K): SortedMap<K, V>;
  abstract subMap(fromKey: K, fromInclusive: boolean, toKey: K, toInclusive: boolean): NavigableMap<K, V>;
  abstract headMap(toKey: K): SortedMap<K, V>;
  abstract headMap(toKey: K, inclusive: boolean): NavigableMap<K, V>;
  abstract tailMap(fromKey: K): SortedMap<K, V>;
  abstract tailMap(fromKey: K, inclusive: boolean): NavigableMap<K, V>;

  reversed(): NavigableMap<K, V> {
    return this.descendingMap();
  }
}
