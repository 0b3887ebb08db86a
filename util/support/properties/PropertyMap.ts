// What is inside a Properties. Though it is a Hashtable, the JDK gives it a ConcurrentHashMap's order and iterators.
import { ConcurrentHashMap } from '../../concurrent/ConcurrentHashMap';
import type { Set } from '../../Set';
import { refuse } from '../collections/classes';
import { ConcurrentEntries } from '../maps/concurrentViews';
import type { MapEntry } from '../maps/MapEntry';

class PropertyEntries<K, V> extends ConcurrentEntries<K, V> {
  static {
    refuse(this, 'add addAll');
  }
}

export class PropertyMap<K, V> extends ConcurrentHashMap<K, V> {
  override entrySet(): Set<MapEntry<K, V>> {
    return this.$view('entries', () => new PropertyEntries(this));
  }
}
