import { badCount } from '../lang/support/arguments/arguments';
import { callbackArg, declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import { textOf } from '../lang/support/text/valueText';
import type { Collection } from './Collection';
import type { Set } from './Set';
import type { Mapping, PairAction, PairMapping } from './support/collections/callbacks';
import { nonNull, NULL, unsupported } from './support/collections/checks';
import { jsonOf } from './support/collections/contents';
import { mapIterator } from './support/collections/iterators';
import { NativeIterator } from './support/collections/NativeIterator';
import { elementsArg, mapArg, type Entries } from './support/collections/sources';
import { fixedEntry, keyAndValue } from './support/maps/entries';
import { immutableMap, isImmutableMap } from './support/maps/immutableMap';
import { MapEntry } from './support/maps/MapEntry';
import { hasPair, putOrRemove, removePair } from './support/maps/pairs';

/** Keys with a value each. `for…of` gives `[key, value]` pairs, and `JSON.stringify` writes an object. */
export abstract class Map<K, V> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.Map');
  }

  static readonly Entry = MapEntry;

  /** An unmodifiable map, which refuses null and duplicate keys. It keeps the given order. */
  static of<K, V>(): Map<K, V>;
  static of<K, V>(key: K, value: V): Map<K, V>;
  static of<K, V>(key: K, value: V, ...more: NoInfer<K | V>[]): Map<K, V>;
  static of<K, V>(...args: unknown[]): Map<K, V> {
    if (args.length % 2) throw badCount(args.length, 'Map.of', 'an even number of');
    const pairs: [K, V][] = [];
    for (let index = 0; index < args.length; index += 2) pairs.push([args[index] as K, args[index + 1] as V]);
    return immutableMap(pairs);
  }

  static ofEntries<K, V>(...entries: MapEntry<K, V>[]): Map<K, V> {
    return Map.ofEntries$Entry_A(entries);
  }

  static ofEntries$Entry_A<K, V>(entries: MapEntry<K, V>[]): Map<K, V> {
    const method = 'Map.ofEntries';
    return immutableMap(elementsArg(entries, method).map((entry) => keyAndValue<K, V>([entry], method)));
  }

  static entry<K, V>(key: K, value: V): MapEntry<K, V> {
    return fixedEntry(key, value);
  }

  static copyOf<K, V>(entries: Entries<K, V>): Map<K, V> {
    return isImmutableMap<K, V>(entries) ? entries : immutableMap(mapArg(entries, 'Map.copyOf'));
  }

  abstract size(): number;
  abstract isEmpty(): boolean;
  abstract containsKey(key: unknown): boolean;
  abstract containsValue(value: unknown): boolean;
  /** Null if the key is absent. */
  abstract get(key: unknown): V;
  /** Gives the value that was replaced, or null. */
  abstract put(key: K, value: V): V;
  abstract putAll(entries: Entries<K, V>): void;
  abstract clear(): void;
  abstract keySet(): Set<K>;
  abstract values(): Collection<V>;
  abstract entrySet(): Set<MapEntry<K, V>>;

  remove(key: unknown): V;
  remove(key: unknown, value: unknown): boolean;
  remove(key: unknown, value?: unknown): V | boolean {
    return arguments.length > 1 ? removePair(this, key, value) : unsupported();
  }

  getOrDefault(key: unknown, defaultValue: V): V {
    return this.get(key) ?? (this.containsKey(key) ? NULL : defaultValue);
  }

  /** As in Java, the key comes first. */
  forEach(action: PairAction<K, V>): void {
    const accept = callbackArg(action, 'accept', 'Map.forEach');
    for (const entry of this.entrySet()) accept(entry.getKey(), entry.getValue());
  }

  replaceAll(remapping: PairMapping<K, V, V>): void {
    const apply = callbackArg(remapping, 'apply', 'Map.replaceAll');
    for (const entry of this.entrySet()) entry.setValue(apply(entry.getKey(), entry.getValue())!);
  }

  putIfAbsent(key: K, value: V): V {
    return this.get(key) ?? this.put(key, value);
  }

  replace(key: K, value: V): V;
  replace(key: K, oldValue: V, newValue: V): boolean;
  replace(key: K, value: V, newValue?: V): V | boolean {
    if (arguments.length < 3) return this.get(key) != null || this.containsKey(key) ? this.put(key, value) : NULL;
    if (!hasPair(this, key, value)) return false;
    this.put(key, newValue!);
    return true;
  }

  computeIfAbsent(key: K, mapping: Mapping<K, V>): V {
    const apply = callbackArg(mapping, 'apply', 'Map.computeIfAbsent');
    const old = this.get(key);
    if (old != null) return old;
    const value = apply(key);
    if (value != null) this.put(key, value);
    return value ?? NULL;
  }

  /** Here and in `compute` and `merge`, a result of null removes the key. */
  computeIfPresent(key: K, remapping: PairMapping<K, V, V>): V {
    const apply = callbackArg(remapping, 'apply', 'Map.computeIfPresent');
    const old = this.get(key);
    return old == null ? NULL : putOrRemove(this, key, apply(key, old));
  }

  compute(key: K, remapping: PairMapping<K, V, V>): V {
    const apply = callbackArg(remapping, 'apply', 'Map.compute');
    const old = this.get(key);
    const value = apply(key, old);
    return value == null && old == null && !this.containsKey(key) ? NULL : putOrRemove(this, key, value);
  }

  merge(key: K, value: V, remapping: PairMapping<V, V, V>): V {
    const apply = callbackArg(remapping, 'apply', 'Map.merge');
    nonNull(value, 'Map.merge');
    const old = this.get(key);
    return putOrRemove(this, key, old == null ? value : apply(old, value));
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return new NativeIterator(mapIterator(this.entrySet().iterator(), (entry) => [entry.getKey(), entry.getValue()]));
  }

  toJSON(): unknown {
    return Object.fromEntries(Array.from(this, ([key, value]) => [textOf(key), jsonOf(value)]));
  }
}

export declare namespace Map {
  export type Entry<K, V> = MapEntry<K, V>;
}
