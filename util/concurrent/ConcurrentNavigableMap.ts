import { declareInterface, JavaInterface } from '../../lang/support/classes/interfaces';
import { NavigableMap } from '../NavigableMap';
import type { NavigableSet } from '../NavigableSet';
import { ConcurrentMap } from './ConcurrentMap';

export interface ConcurrentNavigableMap<K, V> extends ConcurrentMap<K, V>, NavigableMap<K, V> {}

/** A concurrent map in the order of its keys. */
export abstract class ConcurrentNavigableMap<K, V> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.concurrent.ConcurrentNavigableMap', () => [ConcurrentMap, NavigableMap]);
  }

  abstract subMap(fromKey: K, toKey: K): ConcurrentNavigableMap<K, V>;
  abstract subMap(fromKey: K, fromInclusive: boolean, toKey: K, toInclusive: boolean): ConcurrentNavigableMap<K, V>;
  abstract headMap(toKey: K, inclusive?: boolean): ConcurrentNavigableMap<K, V>;
  abstract tailMap(fromKey: K, inclusive?: boolean): ConcurrentNavigableMap<K, V>;
  abstract descendingMap(): ConcurrentNavigableMap<K, V>;
  abstract keySet(): NavigableSet<K>;
}
