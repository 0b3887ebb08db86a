import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import type { Comparator } from './Comparator';
import { SequencedMap } from './SequencedMap';
import { ReversedSortedMap } from './support/sorted/ReversedSortedMap';

export interface SortedMap<K, V> extends SequencedMap<K, V> {}

/** A map in the order of its keys. Its submaps are live views. */
export abstract class SortedMap<K, V> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.SortedMap', () => [SequencedMap]);
  }

  /** Null for the natural order. */
  abstract comparator(): Comparator<K>;
  abstract subMap(fromKey: K, toKey: K): SortedMap<K, V>;
  abstract headMap(toKey: K): SortedMap<K, V>;
  abstract tailMap(fromKey: K): SortedMap<K, V>;
  abstract firstKey(): K;
  abstract lastKey(): K;

  reversed(): SortedMap<K, V> {
    return new ReversedSortedMap(this);
  }
}
