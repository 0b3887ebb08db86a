import { Serializable } from '../io/Serializable';
import { Cloneable } from '../lang/Cloneable';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { shallowCopy } from '../lang/support/classes/shallowCopy';
import { Set } from './Set';
import type { Spliterator } from './Spliterator';
import { elementsArg, isCollection, type Elements } from './support/collections/sources';
import { spliteratorOf } from './support/collections/spliterators';
import { HashTable, powerOfTwoFor } from './support/hashing/HashTable';
import { capacityFor, isSizing, sizingArgs } from './support/hashing/sizing';
import { immutableList } from './support/lists/immutableList';
import { StoreBackedSet } from './support/maps/StoreBackedSet';
import { visitNodes } from './support/maps/StoreIterator';
import { DISTINCT, SUBSIZED } from './support/spliterators/characteristics';

/** A set in a hash table, which iterates in the JDK's order. */
export class HashSet<E> extends StoreBackedSet<E> {
  static {
    declareClass(this, 'java.util.HashSet');
    implement(this, Set, Cloneable, Serializable);
  }

  /** @internal */
  declare $store: HashTable<E, null>;

  constructor(capacity?: number, loadFactor?: number);
  constructor(elements: Elements<E>);
  constructor(...args: unknown[]) {
    super();
    const method = 'new HashSet';
    if (isSizing(args)) {
      const [capacity, loadFactor] = sizingArgs(args, method);
      this.$store = this.$newTable(capacity, loadFactor);
      return;
    }
    const source = isCollection<E>(args[0])
      ? args[0]
      : immutableList(elementsArg(args[0] as Elements<E>, method), true);
    this.$store = this.$newTable(powerOfTwoFor(capacityFor(Math.max(source.size(), 12), 'elements', method)), 0.75);
    this.addAll(source);
  }

  static newHashSet<T>(numElements: number): HashSet<T> {
    return new HashSet(capacityFor(numElements, 'elements', 'HashSet.newHashSet'));
  }

  /** @internal */
  $newTable(capacity: number, loadFactor: number): HashTable<E, null> {
    return new HashTable(capacity, loadFactor);
  }

  override spliterator(): Spliterator<E> {
    return spliteratorOf(this, DISTINCT, SUBSIZED);
  }

  clone(): HashSet<E> {
    const copy = shallowCopy(this);
    const table = (copy.$store = this.$newTable(0, this.$store.loadFactor));
    table.reserve(this.$store.size);
    visitNodes(this.$store, (node) => table.findOrAdd(node.$key, null));
    return copy;
  }
}
