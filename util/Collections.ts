import type { Comparable } from '../lang/Comparable';
import { negativeListLength, sourceDoesNotFit } from '../internal/messages/collections';
import type { Class } from '../lang/Class';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { IndexOutOfBoundsException } from '../lang/IndexOutOfBoundsException';
import { intArg } from '../lang/support/arguments/arguments';
import { declareClass, type ClassInfo } from '../lang/support/classes/classInfo';
import { lambda } from '../lang/support/classes/interfaces';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { equalsOf } from '../lang/support/classes/values';
import { ArrayList } from './ArrayList';
import type { Collection } from './Collection';
import { Comparator } from './Comparator';
import type { Deque } from './Deque';
import type { Enumeration } from './Enumeration';
import type { Iterator } from './Iterator';
import type { List } from './List';
import type { ListIterator } from './ListIterator';
import type { Map } from './Map';
import type { NavigableMap } from './NavigableMap';
import type { NavigableSet } from './NavigableSet';
import type { Queue } from './Queue';
import { Random } from './Random';
import type { SequencedCollection } from './SequencedCollection';
import type { SequencedMap } from './SequencedMap';
import type { SequencedSet } from './SequencedSet';
import type { Set } from './Set';
import type { SortedMap } from './SortedMap';
import type { SortedSet } from './SortedSet';
import { search } from './support/arrays/ordering';
import { orderArg, type Order } from './support/collections/callbacks';
import { nonNull, NULL } from './support/collections/checks';
import { IteratorEnumeration } from './support/collections/enumerations';
import { emptyIterator, SnapshotIterator } from './support/collections/iterators';
import { collectionArg, elementsArg, isCollection, type Elements } from './support/collections/sources';
import { reverseOf } from './support/comparators/orders';
import {
  areDisjoint,
  extremeOf,
  findSubList,
  listArg,
  overwrite,
  permute,
  readerOf,
  shuffled,
} from './support/lists/algorithms';
import { emptyMapArg, LifoQueue, SequencedSetFromMap, SetFromMap } from './support/wrappers/adapters';
import { checked } from './support/wrappers/checked';
import {
  Copies,
  EmptyList,
  EmptyMap,
  EmptySet,
  SingletonList,
  SingletonMap,
  SingletonSet,
} from './support/wrappers/constants';
import {
  COLLECTION,
  listShape,
  MAP,
  NAVIGABLE_MAP,
  NAVIGABLE_SET,
  QUEUE,
  SEQUENCED_COLLECTION,
  SEQUENCED_MAP,
  SEQUENCED_SET,
  SET,
  SORTED_MAP,
  SORTED_SET,
} from './support/wrappers/shapes';
import { unmodifiable } from './support/wrappers/unmodifiable';
import { synchronized } from './support/wrappers/wrappers';
import { TreeMap } from './TreeMap';

/** A Class, or the JavaScript class itself. */
type TypeOf<T> = Class<T> | ClassInfo;

let emptyList: List<never> | undefined;
let emptySet: Set<never> | undefined;
let emptyMap: Map<never, never> | undefined;
let emptySortedSet: NavigableSet<never> | undefined;
let emptySortedMap: NavigableMap<never, never> | undefined;
let sharedRandom: Random | undefined;

/**
 * Functions on collections, and small collections and views.
 *
 * @example
 * Collections.max([3, 9, 4]); // 9
 * Collections.unmodifiableList(new ArrayList([1])).add(2); // throws UnsupportedOperationException
 */
export class Collections extends JavaObject {
  static {
    declareClass(this, 'java.util.Collections');
  }

  private constructor() {
    super();
  }

  static get EMPTY_LIST(): List<never> {
    return (emptyList ??= new EmptyList());
  }

  static get EMPTY_SET(): Set<never> {
    return (emptySet ??= new EmptySet());
  }

  static get EMPTY_MAP(): Map<never, never> {
    return (emptyMap ??= new EmptyMap());
  }

  /** Stable. */
  static sort<T>(list: List<T>, comparator?: Order<T>): void {
    listArg(list, 'Collections.sort').sort(comparator == null ? null : lambda<Comparator<T>>(Comparator, comparator));
  }

  /** The index of a key in a sorted list. If it is absent, -1 less the index at which it would go. */
  static binarySearch<T>(list: List<T>, key: T, comparator?: Order<T>): number;
  static binarySearch<T>(list: List<Comparable<T>>, key: T): number;
  static binarySearch<T>(list: List<T>, key: T, comparator?: Order<T>): number {
    const method = 'Collections.binarySearch';
    const [at, compare] = [readerOf(listArg(list, method)), orderArg(comparator, method)];
    return search(0, list.size(), (index) => compare(at(index), key));
  }

  static reverse(list: List<unknown>): void {
    permute(list, 'Collections.reverse', (items) => items.reverse());
  }

  /** With a seeded Random, gives the JDK's order. */
  static shuffle(list: List<unknown>, random?: { nextInt(bound: number): number }): void {
    const method = 'Collections.shuffle';
    const source = arguments.length > 1 ? random : (sharedRandom ??= new Random());
    permute(list, method, (items) => shuffled(items, nonNull(source, method)));
  }

  /** Moves each element `distance` places on, and those that fall off the end to the start. */
  static rotate(list: List<unknown>, distance: number): void {
    const method = 'Collections.rotate';
    const shift = intArg(distance, method) % listArg(list, method).size();
    if (shift) permute(list, method, (items) => items.slice(-shift).concat(items.slice(0, -shift)));
  }

  static swap(list: List<unknown>, i: number, j: number): void {
    listArg(list, 'Collections.swap').set(i, list.set(j, list.get(i)));
  }

  static fill<T>(list: List<T>, element: T): void {
    overwrite(list, listArg(list, 'Collections.fill').size(), () => element ?? NULL);
  }

  static copy<T>(destination: List<T>, source: List<T>): void {
    const method = 'Collections.copy';
    const items = elementsArg(source, method);
    if (items.length > listArg(destination, method).size()) throw new IndexOutOfBoundsException(sourceDoesNotFit);
    overwrite(destination, items.length, (index) => items[index]);
  }

  static replaceAll<T>(list: List<T>, oldValue: T, newValue: T): boolean {
    const matches = listArg(list, 'Collections.replaceAll')
      .toArray()
      .map((element) => equalsOf(oldValue, element));
    overwrite(list, matches.length, (index) => (matches[index] ? (newValue ?? NULL) : undefined));
    return matches.includes(true);
  }

  static indexOfSubList(source: List<unknown>, target: List<unknown>): number {
    return findSubList(source, target, false, 'Collections.indexOfSubList');
  }

  static lastIndexOfSubList(source: List<unknown>, target: List<unknown>): number {
    return findSubList(source, target, true, 'Collections.lastIndexOfSubList');
  }

  static min<T>(elements: Elements<T>, comparator?: Order<T>): T {
    return extremeOf(elements, comparator, -1, 'Collections.min');
  }

  static max<T>(elements: Elements<T>, comparator?: Order<T>): T {
    return extremeOf(elements, comparator, 1, 'Collections.max');
  }

  static frequency(elements: Elements<unknown>, value: unknown): number {
    let count = 0;
    for (const element of collectionArg(elements, 'Collections.frequency')) if (equalsOf(value, element)) count++;
    return count;
  }

  static disjoint(a: Elements<unknown>, b: Elements<unknown>): boolean {
    return areDisjoint(a, b);
  }

  static addAll<T>(collection: Collection<T>, ...elements: T[]): boolean {
    return Collections.addAll$Collection$Object_A(collection, elements);
  }

  static addAll$Collection$Object_A<T>(collection: Collection<T>, elements: T[]): boolean {
    const method = 'Collections.addAll';
    let changed = false;
    for (const element of elementsArg(elements, method)) if (nonNull(collection, method).add(element)) changed = true;
    return changed;
  }

  static reverseOrder<T>(comparator?: Order<T>): Comparator<T> {
    return reverseOf(comparator ?? null);
  }

  static enumeration<T>(elements: Elements<T>): Enumeration<T> {
    return new IteratorEnumeration(
      isCollection<T>(elements)
        ? elements.iterator()
        : new SnapshotIterator(elementsArg(elements, 'Collections.enumeration')),
    );
  }

  static list<T>(enumeration: Enumeration<T>): ArrayList<T> {
    const list = new ArrayList<T>();
    while (nonNull(enumeration, 'Collections.list').hasMoreElements()) list.add(enumeration.nextElement());
    return list;
  }

  static emptyIterator<T>(): Iterator<T> {
    return emptyIterator();
  }

  static emptyListIterator<T>(): ListIterator<T> {
    return emptyIterator();
  }

  static emptyEnumeration<T>(): Enumeration<T> {
    return new IteratorEnumeration(emptyIterator<T>());
  }

  static emptyList<T>(): List<T> {
    return Collections.EMPTY_LIST;
  }

  static emptySet<T>(): Set<T> {
    return Collections.EMPTY_SET;
  }

  static emptyMap<K, V>(): Map<K, V> {
    return Collections.EMPTY_MAP;
  }

  static emptySortedSet<E>(): SortedSet<E> {
    return Collections.emptyNavigableSet();
  }

  static emptyNavigableSet<E>(): NavigableSet<E> {
    return (emptySortedSet ??= unmodifiable(NAVIGABLE_SET, new TreeMap<never, never>().navigableKeySet()));
  }

  static emptySortedMap<K, V>(): SortedMap<K, V> {
    return Collections.emptyNavigableMap();
  }

  static emptyNavigableMap<K, V>(): NavigableMap<K, V> {
    return (emptySortedMap ??= unmodifiable(NAVIGABLE_MAP, new TreeMap<never, never>()));
  }

  static singleton<T>(element: T): Set<T> {
    return new SingletonSet(element);
  }

  static singletonList<T>(element: T): List<T> {
    return new SingletonList(1, element);
  }

  static singletonMap<K, V>(key: K, value: V): Map<K, V> {
    return new SingletonMap(key, value);
  }

  /** An unmodifiable list that holds its element only once. */
  static nCopies<T>(count: number, element: T): List<T> {
    const size = intArg(count, 'Collections.nCopies');
    if (size < 0) throw new IllegalArgumentException(negativeListLength(size));
    return new Copies(size, element);
  }

  /** A set that keeps its elements as the keys of a map, which must be empty. */
  static newSetFromMap<E>(map: Map<E, unknown>): Set<E> {
    return new SetFromMap(emptyMapArg(map, 'Collections.newSetFromMap'));
  }

  static newSequencedSetFromMap<E>(map: SequencedMap<E, unknown>): SequencedSet<E> {
    return new SequencedSetFromMap<E>(emptyMapArg(map, 'Collections.newSequencedSetFromMap'));
  }

  /** A queue that gives the newest element first. */
  static asLifoQueue<T>(deque: Deque<T>): Queue<T> {
    return new LifoQueue(nonNull(deque, 'Collections.asLifoQueue'));
  }

  /** A live view that refuses changes, as are the others of this name. */
  static unmodifiableCollection<T>(collection: Collection<T>): Collection<T> {
    return unmodifiable(COLLECTION, collection);
  }

  static unmodifiableSequencedCollection<T>(collection: SequencedCollection<T>): SequencedCollection<T> {
    return unmodifiable(SEQUENCED_COLLECTION, collection);
  }

  static unmodifiableList<T>(list: List<T>): List<T> {
    return unmodifiable(listShape(list), list);
  }

  static unmodifiableSet<T>(set: Set<T>): Set<T> {
    return unmodifiable(SET, set);
  }

  static unmodifiableSequencedSet<T>(set: SequencedSet<T>): SequencedSet<T> {
    return unmodifiable(SEQUENCED_SET, set);
  }

  static unmodifiableSortedSet<T>(set: SortedSet<T>): SortedSet<T> {
    return unmodifiable(SORTED_SET, set);
  }

  static unmodifiableNavigableSet<T>(set: NavigableSet<T>): NavigableSet<T> {
    return unmodifiable(NAVIGABLE_SET, set);
  }

  static unmodifiableMap<K, V>(map: Map<K, V>): Map<K, V> {
    return unmodifiable(MAP, map);
  }

  static unmodifiableSequencedMap<K, V>(map: SequencedMap<K, V>): SequencedMap<K, V> {
    return unmodifiable(SEQUENCED_MAP, map);
  }

  static unmodifiableSortedMap<K, V>(map: SortedMap<K, V>): SortedMap<K, V> {
    return unmodifiable(SORTED_MAP, map);
  }

  static unmodifiableNavigableMap<K, V>(map: NavigableMap<K, V>): NavigableMap<K, V> {
    return unmodifiable(NAVIGABLE_MAP, map);
  }

  /** A view that passes each call on, as are the others of this name. There is no other thread to lock out. */
  static synchronizedCollection<T>(collection: Collection<T>): Collection<T> {
    return synchronized(COLLECTION, collection);
  }

  static synchronizedList<T>(list: List<T>): List<T> {
    return synchronized(listShape(list), list);
  }

  static synchronizedSet<T>(set: Set<T>): Set<T> {
    return synchronized(SET, set);
  }

  static synchronizedSortedSet<T>(set: SortedSet<T>): SortedSet<T> {
    return synchronized(SORTED_SET, set);
  }

  static synchronizedNavigableSet<T>(set: NavigableSet<T>): NavigableSet<T> {
    return synchronized(NAVIGABLE_SET, set);
  }

  static synchronizedMap<K, V>(map: Map<K, V>): Map<K, V> {
    return synchronized(MAP, map);
  }

  static synchronizedSortedMap<K, V>(map: SortedMap<K, V>): SortedMap<K, V> {
    return synchronized(SORTED_MAP, map);
  }

  static synchronizedNavigableMap<K, V>(map: NavigableMap<K, V>): NavigableMap<K, V> {
    return synchronized(NAVIGABLE_MAP, map);
  }

  /** A view that throws ClassCastException rather than add a value of another type, as are the others of this name. */
  static checkedCollection<E>(collection: Collection<E>, type: TypeOf<E>): Collection<E> {
    return checked(COLLECTION, collection, type);
  }

  static checkedQueue<E>(queue: Queue<E>, type: TypeOf<E>): Queue<E> {
    return checked(QUEUE, queue, type);
  }

  static checkedList<E>(list: List<E>, type: TypeOf<E>): List<E> {
    return checked(listShape(list), list, type);
  }

  static checkedSet<E>(set: Set<E>, type: TypeOf<E>): Set<E> {
    return checked(SET, set, type);
  }

  static checkedSortedSet<E>(set: SortedSet<E>, type: TypeOf<E>): SortedSet<E> {
    return checked(SORTED_SET, set, type);
  }

  static checkedNavigableSet<E>(set: NavigableSet<E>, type: TypeOf<E>): NavigableSet<E> {
    return checked(NAVIGABLE_SET, set, type);
  }

  static checkedMap<K, V>(map: Map<K, V>, keyType: TypeOf<K>, valueType: TypeOf<V>): Map<K, V> {
    return checked(MAP, map, keyType, valueType);
  }

  static checkedSortedMap<K, V>(map: SortedMap<K, V>, keyType: TypeOf<K>, valueType: TypeOf<V>): SortedMap<K, V> {
    return checked(SORTED_MAP, map, keyType, valueType);
  }

  static checkedNavigableMap<K, V>(
    map: NavigableMap<K, V>,
    keyType: TypeOf<K>,
    valueType: TypeOf<V>,
  ): NavigableMap<K, V> {
    return checked(NAVIGABLE_MAP, map, keyType, valueType);
  }
}
