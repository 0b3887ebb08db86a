import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import { Map } from './Map';
import type { SequencedCollection } from './SequencedCollection';
import type { SequencedSet } from './SequencedSet';
import { NULL, unsupported } from './support/collections/checks';
import { FixedEntry } from './support/maps/entries';
import type { MapEntry } from './support/maps/MapEntry';
import { SequencedSetView, SequencedView } from './support/maps/sequencedViews';

function firstOf<K, V>(map: Map<K, V>, removes: boolean): MapEntry<K, V> {
  const entries = map.entrySet().iterator();
  if (!entries.hasNext()) return NULL;
  const entry = entries.next();
  const snapshot = new FixedEntry(entry.getKey(), entry.getValue());
  if (removes) entries.remove();
  return snapshot;
}

export interface SequencedMap<K, V> extends Map<K, V> {}

/** A map with a first and a last entry. The methods that give one give a snapshot, or null if the map is empty. */
export abstract class SequencedMap<K, V> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.SequencedMap', () => [Map]);
  }

  /** A live view in the opposite order. */
  abstract reversed(): SequencedMap<K, V>;

  firstEntry(): MapEntry<K, V> {
    return firstOf(this, false);
  }

  lastEntry(): MapEntry<K, V> {
    return firstOf(this.reversed(), false);
  }

  pollFirstEntry(): MapEntry<K, V> {
    return firstOf(this, true);
  }

  pollLastEntry(): MapEntry<K, V> {
    return firstOf(this.reversed(), true);
  }

  putFirst(key: K, value: V): V;
  putFirst(): V {
    return unsupported();
  }

  putLast(key: K, value: V): V;
  putLast(): V {
    return unsupported();
  }

  sequencedKeySet(): SequencedSet<K> {
    return new SequencedSetView(this, 'key', this.keySet(), true);
  }

  sequencedValues(): SequencedCollection<V> {
    return new SequencedView(this, 'value', this.values(), true);
  }

  sequencedEntrySet(): SequencedSet<MapEntry<K, V>> {
    return new SequencedSetView(this, 'entry', this.entrySet(), true);
  }
}
