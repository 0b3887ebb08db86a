// What is inside a Properties. Though it is a Hashtable, the JDK gives it a ConcurrentHashMap's order and iterators.
import { ConcurrentHashMap } from '../../concurrent/ConcurrentHashMap';
import type { Set } from '../../Set';
import type { Spliterator } from '../../Spliterator';
import { refuse } from '../collections/classes';
import { spliteratorOf } from '../collections/spliterators';
import { ConcurrentEntries } from '../maps/concurrentViews';
import type { MapEntry } from '../maps/MapEntry';
import { DISTINCT } from '../spliterators/characteristics';

class PropertyEntries<K, V> extends ConcurrentEntries<K, V> {
  static {
    refuse(this, 'add addAll');
  }

  override spliterator(): Spliterator<MapEntry<K, V>> {
    return spliteratorOf(this, DISTINCT);
  }
}

export class PropertyMap<K, V> extends ConcurrentHashMap<K, V> {
  override entrySet(): Set<MapEntry<K, V>> {
    return this.$view('entries', () => new PropertyEntries(this));
  }
}
