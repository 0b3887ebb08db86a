import { floatToString } from '../internal/floatText';
import { illegalLoad } from '../internal/messages/collections';
import { Serializable } from '../io/Serializable';
import { Cloneable } from '../lang/Cloneable';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { floatArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { callbackArg, implement } from '../lang/support/classes/interfaces';
import { shallowCopy } from '../lang/support/classes/shallowCopy';
import type { Collection } from './Collection';
import { Dictionary } from './Dictionary';
import type { Enumeration } from './Enumeration';
import { Map } from './Map';
import type { Set } from './Set';
import type { Mapping, PairAction, PairMapping } from './support/collections/callbacks';
import { listCapacityArg, nonNull } from './support/collections/checks';
import { mapArg, type Entries } from './support/collections/sources';
import { LegacyMap, LegacyTable } from './support/hashing/LegacyTable';
import { isSizing } from './support/hashing/sizing';
import type { MapEntry } from './support/maps/MapEntry';
import { mapEquals, mapText } from './support/maps/pairs';

function sizeTable(args: readonly unknown[]): [number, number] {
  const method = 'new Hashtable';
  const capacity = args.length ? listCapacityArg(args[0], method) : 11;
  const loadFactor = args.length > 1 ? floatArg(args[1], method) : 0.75;
  if (!(loadFactor > 0)) throw new IllegalArgumentException(illegalLoad(floatToString(loadFactor)));
  return [capacity, loadFactor];
}

export interface Hashtable<K, V> extends Map<K, V> {}

/** The forerunner of HashMap. It refuses null, and has an order of its own, which is the JDK's too. */
export class Hashtable<K, V> extends Dictionary<K, V> {
  static {
    declareClass(this, 'java.util.Hashtable');
    implement(this, Map, Cloneable, Serializable);
  }

  /** @internal */
  $map: LegacyMap<K, V>;

  constructor(capacity?: number, loadFactor?: number);
  constructor(entries: Entries<K, V>);
  constructor(...args: unknown[]) {
    super();
    const source = isSizing(args) ? null : mapArg(args[0] as Entries<K, V>, 'new Hashtable');
    const sizing = sizeTable(source ? [Math.max(2 * source.size(), 11)] : args);
    this.$map = new LegacyMap(new LegacyTable<K, V>(...sizing, () => this.rehash()));
    if (source) this.putAll(source);
  }

  protected rehash(): void {
    this.$map.$store.grow();
  }

  size(): number {
    return this.$map.size();
  }

  isEmpty(): boolean {
    return this.$map.isEmpty();
  }

  keys(): Enumeration<K> {
    return this.$map.enumerate('key');
  }

  elements(): Enumeration<V> {
    return this.$map.enumerate('value');
  }

  /** Whether some key has this value. */
  contains(value: unknown): boolean {
    return this.$map.containsValue(value);
  }

  containsValue(value: unknown): boolean {
    return this.contains(value);
  }

  containsKey(key: unknown): boolean {
    return this.$map.containsKey(key);
  }

  get(key: unknown): V {
    return this.$map.get(key);
  }

  put(key: K, value: V): V {
    return this.$map.put(key, value);
  }

  putAll(entries: Entries<K, V>): void {
    for (const [key, value] of mapArg(entries, 'Hashtable.putAll')) this.put(key, value);
  }

  putIfAbsent(key: K, value: V): V {
    return this.$map.putIfAbsent(key, value);
  }

  remove(key: unknown): V;
  remove(key: unknown, value: unknown): boolean;
  remove(key: unknown, value?: unknown): V | boolean {
    return arguments.length > 1 ? this.$map.remove(key, nonNull(value, 'Hashtable.remove')) : this.$map.remove(key);
  }

  replace(key: K, value: V): V;
  replace(key: K, oldValue: V, newValue: V): boolean;
  replace(key: K, value: V, newValue?: V): V | boolean {
    return arguments.length > 2 ? this.$map.replace(key, value, newValue!) : this.$map.replace(key, value);
  }

  computeIfAbsent(key: K, mapping: Mapping<K, V>): V {
    return this.$map.computeIfAbsent(key, mapping);
  }

  computeIfPresent(key: K, remapping: PairMapping<K, V, V>): V {
    return this.$map.computeIfPresent(key, remapping);
  }

  compute(key: K, remapping: PairMapping<K, V, V>): V {
    return this.$map.compute(key, remapping);
  }

  /** Alone among the maps, it takes a null value. */
  merge(key: K, value: V, remapping: PairMapping<V, V, V>): V {
    const apply = callbackArg(remapping, 'apply', 'Map.merge');
    return this.$map.compute(key, (_, old) => (old === null ? value : apply(old, value)));
  }

  forEach(action: PairAction<K, V>): void {
    this.$map.forEach(action);
  }

  replaceAll(remapping: PairMapping<K, V, V>): void {
    this.$map.replaceAll(remapping);
  }

  clear(): void {
    this.$map.clear();
  }

  keySet(): Set<K> {
    return this.$map.keySet();
  }

  values(): Collection<V> {
    return this.$map.values();
  }

  entrySet(): Set<MapEntry<K, V>> {
    return this.$map.entrySet();
  }

  clone(): Hashtable<K, V> {
    const copy = shallowCopy(this);
    copy.$map = new LegacyMap(this.$map.$store.copy(() => copy.rehash()));
    return copy;
  }

  override equals(other: unknown): boolean {
    return mapEquals(this, other);
  }

  override hashCode(): number {
    return this.$map.hashCode();
  }

  override toString(): string {
    return mapText(this);
  }
}
