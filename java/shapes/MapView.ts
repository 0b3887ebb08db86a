import { classNameOf } from '../../lang/support/classes/classInfo';
import { IllegalStateException } from '../../lang/support/classes/throwables';
import { AbstractMap } from '../../util/AbstractMap';
import { AbstractSet } from '../../util/AbstractSet';
import { Collections } from '../../util/Collections';
import { ConcurrentModificationException } from '../../util/ConcurrentModificationException';
import { HashSet } from '../../util/HashSet';
import { Iterator } from '../../util/Iterator';
import type { Map as JavaMap } from '../../util/Map';
import { NoSuchElementException } from '../../util/NoSuchElementException';
import { SortedMap } from '../../util/SortedMap';
import { SimpleEntry } from '../../util/support/maps/SimpleEntry';
import { nonNull } from '../runtime/language';
import type { Value } from '../runtime/value';

/** Where a plain object has the map of its keys that are not Strings, once there are any. */
export const TABLE = Symbol.for('javalib.entries');

class PropertyEntry extends SimpleEntry<Value, Value> {
  constructor(
    private readonly map: MapView,
    key: Value,
  ) {
    super(key, map.get(key));
  }

  override setValue(value: Value): Value {
    this.map.put(this.getKey(), value);
    return super.setValue(value);
  }
}

class EntryIterator extends Iterator<Value> {
  private index = 0;
  private canRemove = false;
  private readonly keys: Value[];
  private expectedChanges: number;

  constructor(private readonly map: MapView) {
    super();
    this.keys = map.currentKeys();
    this.expectedChanges = map.changes;
  }

  hasNext(): boolean {
    return this.index < this.keys.length;
  }

  next(): Value {
    if (this.map.failsFast && this.expectedChanges !== this.map.changes) throw new ConcurrentModificationException();
    if (!this.hasNext()) throw new NoSuchElementException();
    this.canRemove = true;
    return new PropertyEntry(this.map, this.keys[this.index++]);
  }

  override remove(): void {
    if (!this.canRemove) throw new IllegalStateException();
    this.canRemove = false;
    this.map.remove(this.keys[this.index - 1]);
    this.expectedChanges = this.map.changes;
  }
}

class EntrySet extends AbstractSet<Value> {
  constructor(private readonly map: MapView) {
    super();
  }

  size(): number {
    return this.map.size();
  }

  iterator(): Iterator<Value> {
    return new EntryIterator(this.map);
  }
}

/** A map whose String keys are the properties of a plain object. One of the library's maps has the others. */
export class MapView extends AbstractMap<Value, Value> {
  changes = 0;
  readonly failsFast: boolean;
  private readonly refusesNull: boolean;
  /** Only a comparator knows which Strings are one key, so the table has them too, and the properties mirror it. */
  private readonly tableHasAll: boolean;
  private propertyCount = 0;
  private countedAt = -1;

  constructor(
    private readonly object: Value,
    private readonly table: JavaMap<Value, Value>,
  ) {
    super();
    this.tableHasAll = table instanceof SortedMap && table.comparator() !== null;
    this.failsFast = !classNameOf(table).includes('concurrent');
    this.refusesNull = !this.failsFast || /^java\.util\.(Hashtable|Properties)$/.test(classNameOf(table));
  }

  /** Moves a map's entries into an empty object, and keeps the map as its table. */
  static takeOver(object: object, map: JavaMap<Value, Value>): MapView {
    const entries = [...map];
    map.clear();
    const view = new MapView(object, map);
    for (const [key, value] of entries) view.put(key, value);
    return view;
  }

  private isProperty(key: Value): boolean {
    return typeof key === 'string' && !this.tableHasAll;
  }

  currentKeys(): Value[] {
    const properties = this.tableHasAll ? [] : Object.keys(this.object);
    return [...this.table.keySet(), ...(this.table instanceof SortedMap ? properties.sort() : properties)];
  }

  /** The size, counted at most once in an epoch. */
  sizeAsOf(epoch: number): number {
    if (this.tableHasAll) return this.table.size();
    if (this.countedAt !== epoch) [this.propertyCount, this.countedAt] = [Object.keys(this.object).length, epoch];
    return this.table.size() + this.propertyCount;
  }

  override size(): number {
    return this.table.size() + (this.tableHasAll ? 0 : Object.keys(this.object).length);
  }

  override containsKey(key: Value): boolean {
    return this.isProperty(key) ? Object.hasOwn(this.object, key) : this.table.containsKey(key);
  }

  override get(key: Value): Value {
    if (!this.isProperty(key)) return this.table.get(key);
    return Object.hasOwn(this.object, key) ? (this.object[key] ?? null) : null;
  }

  override put(key: Value, value: Value): Value {
    if (this.refusesNull) nonNull(value);
    const isNew = !this.containsKey(key);
    const old = this.isProperty(key) ? this.get(key) : this.table.put(key, value);
    if (isNew) this.changes++;
    if (isNew && this.isProperty(key)) this.propertyCount++;
    if (typeof key !== 'string') this.object[TABLE] = this.table;
    // Assigning would not do for the key "__proto__".
    else Object.defineProperty(this.object, key, { value, writable: true, enumerable: true, configurable: true });
    return old;
  }

  override remove(key: Value, ...value: Value[]): Value {
    if (value.length) return super.remove(key, value[0]);
    if (!this.containsKey(key)) return null;
    const old = this.isProperty(key) ? this.get(key) : this.table.remove(key);
    this.changes++;
    if (this.isProperty(key)) this.propertyCount--;
    if (typeof key === 'string') delete this.object[key];
    return old;
  }

  override clear(): void {
    for (const key of Object.keys(this.object)) delete this.object[key];
    this.table.clear();
    this.propertyCount = 0;
    this.changes++;
  }

  entrySet(): Value {
    return new EntrySet(this);
  }

  override clone(): Value {
    const table = (this.table as Value).clone();
    return { ...this.object, ...(table.isEmpty() ? {} : { [TABLE]: table }) };
  }

  // Properties, whose table still has the defaults.

  getProperty(key: string, fallback: string | null = null): Value {
    const value = this.get(key);
    return typeof value === 'string' ? value : ((this.table as Value).getProperty?.(key) ?? fallback);
  }

  setProperty(key: string, value: string): Value {
    return this.put(key, value);
  }

  stringPropertyNames(): Value {
    const names = [...((this.table as Value).stringPropertyNames?.() ?? []), ...Object.keys(this.object)];
    return Collections.unmodifiableSet(new HashSet(names.filter((name) => this.getProperty(name) !== null)));
  }

  propertyNames(): Value {
    return Collections.enumeration(this.stringPropertyNames());
  }

  // Hashtable

  keys(): Value {
    return Collections.enumeration(this.keySet());
  }

  elements(): Value {
    return Collections.enumeration(this.values());
  }
}
