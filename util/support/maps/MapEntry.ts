import { declareInterface, JavaInterface, lambda } from '../../../lang/support/classes/interfaces';
import { compareOf } from '../../../lang/support/classes/values';
import { streamParts } from '../../../lang/support/deferred/streams';
import type { Comparator } from '../../Comparator';
import { orderArg, type Order } from '../collections/callbacks';
import { nonNull } from '../collections/checks';
import { FixedEntry, fixedEntry } from './entries';

function comparingBy<T, P>(part: (entry: T) => P, order: unknown[], method: string): Comparator<T> {
  const compare = order.length ? orderArg(nonNull(order[0] as Order<P>, method), method) : compareOf;
  return lambda(streamParts().Comparator, (a: T, b: T) => compare(part(a), part(b)));
}

/** A key and its value. */
export abstract class MapEntry<K, V> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.Map$Entry');
  }

  static comparingByKey<K, V>(comparator?: Order<K>): Comparator<MapEntry<K, V>>;
  static comparingByKey<K, V>(...order: unknown[]): Comparator<MapEntry<K, V>> {
    return comparingBy((entry) => entry.getKey(), order, 'Map.Entry.comparingByKey');
  }

  static comparingByValue<K, V>(comparator?: Order<V>): Comparator<MapEntry<K, V>>;
  static comparingByValue<K, V>(...order: unknown[]): Comparator<MapEntry<K, V>> {
    return comparingBy((entry) => entry.getValue(), order, 'Map.Entry.comparingByValue');
  }

  static copyOf<K, V>(entry: MapEntry<K, V>): MapEntry<K, V> {
    nonNull(entry, 'Map.Entry.copyOf');
    return entry instanceof FixedEntry ? entry : fixedEntry(entry.getKey(), entry.getValue());
  }

  abstract getKey(): K;
  abstract getValue(): V;
  abstract setValue(value: V): V;
}
