import { Serializable } from '../io/Serializable';
import { Cloneable } from '../lang/Cloneable';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { shallowCopy } from '../lang/support/classes/shallowCopy';
import { Map } from './Map';
import { checkUnchanged, NULL } from './support/collections/checks';
import { mapArg, type Entries, type ReadableMap } from './support/collections/sources';
import { HashTable } from './support/hashing/HashTable';
import { capacityFor, isSizing, sizingArgs } from './support/hashing/sizing';
import { ComputingMap } from './support/maps/ComputingMap';
import type { BaseEntry } from './support/maps/entries';
import { partOf, type Part } from './support/maps/StoreIterator';

/**
 * A hash table, which iterates in the JDK's order. Keys are compared with `equals`, and a primitive counts as its box.
 *
 * @example
 * const counts = new HashMap<string, number>();
 * for (const word of ['b', 'a', 'b']) counts.merge(word, 1, (a, b) => a + b);
 * counts.toString(); // '{a=1, b=2}'
 */
export class HashMap<K, V> extends ComputingMap<K, V> {
  static {
    declareClass(this, 'java.util.HashMap');
    implement(this, Map, Cloneable, Serializable);
  }

  /** @internal */
  declare $store: HashTable<K, V>;

  constructor(capacity?: number, loadFactor?: number);
  constructor(entries: Entries<K, V>);
  constructor(...args: unknown[]) {
    super(NULL);
    if (args.length === 0) {
      this.$store = this.$newTable(0, 0.75);
      return;
    }
    const copies = !isSizing(args);
    this.$store = this.$newTable(...sizingArgs(copies ? [] : args, 'new HashMap'));
    if (copies) this.$fill(mapArg(args[0] as Entries<K, V>, 'new HashMap'));
  }

  static newHashMap<K, V>(numMappings: number): HashMap<K, V> {
    return new HashMap(capacityFor(numMappings, 'mappings', 'HashMap.newHashMap'));
  }

  /** @internal */
  $newTable(capacity: number, loadFactor: number): HashTable<K, V> {
    return new HashTable(capacity, loadFactor);
  }

  /** @internal Copies into a map that is still being made, and so runs none of a subclass's code. */
  $fill(source: ReadableMap<K, V>): void {
    const table = this.$store;
    table.reserve(source.size());
    for (const [key, value] of source) table.findOrAdd(key, value)?.setValue(value);
  }

  /** @internal */
  override $findToCompute(key: K): BaseEntry<K, V> | null {
    return this.$store.findToCompute(key);
  }

  /** @internal */
  override $addComputed(key: K, value: V): void {
    this.$store.addComputed(key, value);
  }

  /** @internal As in Java, a change is reported only once the walk is over. Counting keeps the walk finite. */
  override $visit<T>(part: Part, visit: (item: T) => void): void {
    const table = this.$store;
    const { modCount } = table;
    for (let node = table.first(), left = table.size; node !== null && left > 0; node = table.after(node), left--) {
      visit(partOf(node, part));
    }
    checkUnchanged(table.modCount, modCount);
  }

  // The next two repeat their parent's so that engines see only hash tables here, and can inline them.
  override get(key: unknown): V {
    const node = this.$store.find(key);
    return node === null ? NULL : node.$value;
  }

  override put(key: K, value: V): V {
    const node = this.$store.findOrAdd(key, value);
    if (node === null) this.$added();
    return node === null ? NULL : this.$assign(node, value ?? NULL);
  }

  override putAll(entries: Entries<K, V>): void {
    const source = mapArg(entries, 'Map.putAll');
    this.$store.reserve(source.size());
    for (const [key, value] of source) this.$put(key, value);
  }

  override clone(): HashMap<K, V> {
    const copy = shallowCopy(this);
    copy.$store = this.$newTable(0, this.$store.loadFactor);
    copy.$fill(this);
    return copy;
  }
}
