import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { equalsOf } from '../../../lang/support/classes/values';
import { AbstractCollection } from '../../AbstractCollection';
import { AbstractSet } from '../../AbstractSet';
import type { Collection } from '../../Collection';
import type { Iterator } from '../../Iterator';
import type { Map } from '../../Map';
import type { Set } from '../../Set';
import { NULL, unsupported } from '../collections/checks';
import { setHash } from '../collections/contents';
import { mapIterator } from '../collections/iterators';
import { mapArg, type Entries } from '../collections/sources';
import type { MapEntry } from './MapEntry';
import { mapEquals, mapText, removePair } from './pairs';

class KeysOfEntries<K> extends AbstractSet<K> {
  constructor(private readonly map: Map<K, unknown>) {
    super();
  }

  iterator(): Iterator<K> {
    return mapIterator(this.map.entrySet().iterator(), (entry) => entry.getKey());
  }

  size(): number {
    return this.map.size();
  }

  override clear(): void {
    this.map.clear();
  }

  override contains(key: unknown): boolean {
    return this.map.containsKey(key);
  }
}

class ValuesOfEntries<V> extends AbstractCollection<V> {
  constructor(private readonly owner: Map<unknown, V>) {
    super();
  }

  iterator(): Iterator<V> {
    return mapIterator(this.owner.entrySet().iterator(), (entry) => entry.getValue());
  }

  size(): number {
    return this.owner.size();
  }

  override clear(): void {
    this.owner.clear();
  }

  override contains(value: unknown): boolean {
    return this.owner.containsValue(value);
  }
}

/** The views that a map has handed out. They name their map, so that a clone does not take them for its own. */
interface Views {
  readonly owner: object;
  [name: string]: object | undefined;
}

/** Advances an iterator to the entry of a key. */
function seek<K, V>(entries: Iterator<MapEntry<K, V>>, key: unknown): MapEntry<K, V> | null {
  while (entries.hasNext()) {
    const entry = entries.next();
    if (equalsOf(key, entry.getKey())) return entry;
  }
  return null;
}

export interface BaseMap<K, V> extends Map<K, V> {}

/** AbstractMap's methods. This does not load Map, so the classes that Map imports can extend it. */
export abstract class BaseMap<K, V> extends JavaObject {
  /** @internal */
  $views: Views | null = null;

  /** @internal The same view each time. */
  $view<T extends object>(name: string, create: () => T): T {
    if (this.$views?.owner !== this) this.$views = { owner: this };
    return (this.$views[name] ??= create()) as T;
  }

  size(): number {
    return this.entrySet().size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  containsKey(key: unknown): boolean {
    return seek(this.entrySet().iterator(), key) !== null;
  }

  containsValue(value: unknown): boolean {
    for (const entry of this.entrySet()) if (equalsOf(value, entry.getValue())) return true;
    return false;
  }

  get(key: unknown): V {
    return seek(this.entrySet().iterator(), key)?.getValue() ?? NULL;
  }

  put(key: K, value: V): V;
  put(): V {
    return unsupported();
  }

  remove(key: unknown): V;
  remove(key: unknown, value: unknown): boolean;
  remove(key: unknown, value?: unknown): V | boolean {
    if (arguments.length > 1) return removePair(this, key, value);
    const entries = this.entrySet().iterator();
    const entry = seek(entries, key);
    if (!entry) return NULL;
    const old = entry.getValue();
    entries.remove();
    return old;
  }

  putAll(entries: Entries<K, V>): void {
    for (const [key, value] of mapArg(entries, 'Map.putAll')) this.put(key, value);
  }

  clear(): void {
    this.entrySet().clear();
  }

  keySet(): Set<K> {
    return this.$view('keys', () => new KeysOfEntries<K>(this));
  }

  values(): Collection<V> {
    return this.$view('values', () => new ValuesOfEntries<V>(this));
  }

  override equals(other: unknown): boolean {
    return mapEquals(this, other);
  }

  override hashCode(): number {
    return setHash(this.entrySet());
  }

  override toString(): string {
    return mapText(this);
  }
}
