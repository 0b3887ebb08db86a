import { IllegalStateException } from '../../../lang/IllegalStateException';
import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import type { ConcurrentHashMap } from '../../concurrent/ConcurrentHashMap';
import type { Iterator } from '../../Iterator';
import type { Map } from '../../Map';
import { noSuchElement } from '../collections/checks';
import { refuse } from '../collections/classes';
import { FunctionIterator } from '../collections/iterators';
import { elementsArg, type Elements } from '../collections/sources';
import { BaseEntry, ENTRY, isEntry, keyAndValue } from './entries';
import type { MapEntry } from './MapEntry';
import type { Store } from './Store';
import { deleteFound, partOf, type Part } from './StoreIterator';
import { StoreEntries, StoreValues } from './storeViews';

/** Setting its value puts that in the map, whether or not the key is still there. */
class WriteThroughEntry<K, V> extends BaseEntry<K, V> {
  static {
    declareClass(this, 'java.util.concurrent.ConcurrentHashMap$MapEntry', ENTRY);
  }

  constructor(
    node: BaseEntry<K, V>,
    private readonly map: Map<K, V>,
  ) {
    super(node.$key, node.$value);
  }

  override setValue(value: V): V {
    this.map.put(this.$key, value);
    return super.setValue(value);
  }
}

/** Walks a map that may change meanwhile. `advance` gives one node after another, and is called one step ahead. */
export function weakIterator<K, V, T>(
  store: Store<K, V>,
  advance: () => BaseEntry<K, V> | null,
  show: (node: BaseEntry<K, V>) => T,
): Iterator<T> {
  let upcoming = advance();
  let current: BaseEntry<K, V> | null = null;
  return new FunctionIterator(
    () => upcoming !== null,
    () => {
      current = upcoming ?? noSuchElement();
      upcoming = advance();
      return show(current);
    },
    () => {
      if (!current) throw new IllegalStateException();
      deleteFound(store, store.find(current.$key));
      current = null;
    },
  );
}

export const concurrentIterator = <K, V, T>(map: ConcurrentHashMap<K, V>, part: Part): Iterator<T> =>
  weakIterator(map.$store, map.$store.cursor(), (node) =>
    part === 'entry' ? (new WriteThroughEntry(node, map) as T) : partOf<T>(node, part),
  );

export class ConcurrentEntries<K, V> extends StoreEntries<K, V> {
  static {
    declareClass(this, 'java.util.concurrent.ConcurrentHashMap$EntrySetView', SERIALIZABLE);
  }

  override contains(entry: unknown): boolean {
    return isEntry(entry) && entry.getKey() != null && super.contains(entry);
  }

  override remove(entry: unknown): boolean {
    return this.contains(entry) && super.remove(entry);
  }

  override add(entry: MapEntry<K, V>): boolean {
    return this.owner.$put(...keyAndValue<K, V>([entry], 'Set.add')) === null;
  }
}

export class ConcurrentValues<K, V> extends StoreValues<K, V> {
  static {
    declareClass(this, 'java.util.concurrent.ConcurrentHashMap$ValuesView', SERIALIZABLE);
    refuse(this, 'addAll');
  }

  override containsAll(values: Elements<unknown>): boolean {
    return elementsArg(values, 'Collection.containsAll').every((value) => value !== null && this.contains(value));
  }
}
