import { heapSpace } from '../../../internal/messages/classes';
import { OutOfMemoryError } from '../../../lang/OutOfMemoryError';
import { IntBox } from '../../../lang/support/boxes/IntBox';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { equalsOf, hashOf } from '../../../lang/support/classes/values';
import { BaseEntry, ENTRY } from '../maps/entries';
import type { Store } from '../maps/Store';
import { Crowd } from './Crowd';

/** A search that passes this many keys in one bucket goes on through the bucket's index. */
export const CROWDED = 8;
/** A table with fewer buckets than this grows when one of them is crowded. */
export const SMALL_TABLE = 64;
/** Engines keep a longer array as a dictionary, which would take minutes to walk. */
const MAX_BUCKETS = 2 ** 25;

export class HashNode<K, V> extends BaseEntry<K, V> {
  static {
    declareClass(this, 'java.util.HashMap$Node', ENTRY);
  }

  declare readonly hash: number;
  declare next: HashNode<K, V> | null;

  constructor(key: K, value: V, hash: number) {
    super(key, value);
    this.hash = hash;
    this.next = null;
  }
}

export type Buckets<K, V> = (HashNode<K, V> | null)[];

/** Copying this is several times faster than making and filling an array. */
const FIRST_BUCKETS: Buckets<never, never> = /* @__PURE__ */ new Array(16).fill(null);

export function newBuckets<K, V>(count: number): Buckets<K, V> {
  if (count > MAX_BUCKETS) throw new OutOfMemoryError(heapSpace);
  return count === FIRST_BUCKETS.length ? FIRST_BUCKETS.slice() : new Array(count).fill(null);
}

/** The least power of two that is at least `count`, up to 2^30. */
export const powerOfTwoFor = (count: number): number =>
  count <= 1 ? 1 : 2 ** (32 - Math.clz32(Math.min(count, 2 ** 30) - 1));

/** Links a node in after the last of a bucket, and gives it back as the new last. */
function chain<K, V>(
  last: HashNode<K, V> | null,
  node: HashNode<K, V>,
  buckets: Buckets<K, V>,
  index: number,
): HashNode<K, V> {
  if (last) last.next = node;
  else buckets[index] = node;
  return node;
}

/** For keys that have the same hash. */
const isSurelyEqual = (key: unknown, held: unknown): boolean =>
  key === held || (key instanceof IntBox && key.constructor === (held as object | null)?.constructor);

/** Shared by the tables that have held nothing yet, so that a search needs no test for that. */
const UNALLOCATED: Buckets<never, never> = [null];

/**
 * A table of chained buckets. HashMap's order of iteration follows from how many buckets there are and from where in
 * its chain each key goes, so both are as the JDK shows them to be.
 */
export class HashTable<K, V> implements Store<K, V, HashNode<K, V>> {
  buckets = UNALLOCATED as Buckets<K, V>;
  size = 0;
  modCount = 0;
  /** The size above which the table grows. */
  threshold = 0;
  protected crowds: Map<number, Crowd<K, V>> | null = null;

  /** `capacity` is the number of buckets to begin with, or 0 for the default. */
  constructor(
    protected capacity = 0,
    readonly loadFactor = 0.75,
  ) {}

  get isAllocated(): boolean {
    return this.buckets !== UNALLOCATED;
  }

  hash(key: unknown): number {
    const hash = hashOf(key);
    // Only the low bits choose a bucket, so the high ones are folded into them.
    return hash ^ (hash >>> 16);
  }

  protected indexFor(hash: number): number {
    return hash & (this.buckets.length - 1);
  }

  newNode(key: K, value: V, hash: number): HashNode<K, V> {
    return new HashNode(key, value, hash);
  }

  /** The usual cases are settled here, in few enough steps for engines to inline. */
  find(key: unknown, hash = this.hash(key)): HashNode<K, V> | null {
    const first = this.buckets[this.indexFor(hash)];
    return first === null || (first.hash === hash && isSurelyEqual(key, first.$key)) ? first : this.search(key, hash);
  }

  private search(key: unknown, hash: number): HashNode<K, V> | null {
    const index = this.indexFor(hash);
    for (let node = this.buckets[index], passed = 0; node !== null; node = node.next) {
      if (node.hash === hash && (node.$key === key || equalsOf(key, node.$key))) return node;
      if (++passed === CROWDED && node.next) return this.crowdAt(index).find(key, hash);
    }
    return null;
  }

  private crowdAt(index: number): Crowd<K, V> {
    const crowds = (this.crowds ??= new Map());
    if (!crowds.has(index)) crowds.set(index, new Crowd(this.buckets[index]!));
    return crowds.get(index);
  }

  findOrAdd(key: K, value: V): HashNode<K, V> | null {
    const hash = this.hash(key);
    const found = this.find(key, hash);
    if (found === null) this.add(key, value, hash);
    return found;
  }

  /** Adds a key that is absent. */
  protected add(key: K, value: V, hash: number): void {
    if (this.buckets === UNALLOCATED) this.grow();
    if (this.append(this.newNode(key, value, hash)) >= CROWDED && this.buckets.length < SMALL_TABLE) this.grow();
    if (this.size > this.threshold) this.grow();
  }

  /** `compute` and its kin make room before they look, rather than after they add. */
  findToCompute(key: K): HashNode<K, V> | null {
    if (this.size > this.threshold || this.buckets === UNALLOCATED) this.grow();
    return this.find(key);
  }

  /** They also add at the front of the bucket. */
  addComputed(key: K, value: V): void {
    const node = this.newNode(key, value, this.hash(key));
    this.prepend(node);
    if (this.buckets.length >= SMALL_TABLE) return;
    let length = 0;
    for (let each: typeof node | null = node; each; each = each.next) length++;
    if (length >= CROWDED) this.grow();
  }

  /** Gives how many nodes the bucket had, counting no further than is needed to call it crowded. */
  protected append(node: HashNode<K, V>): number {
    const index = this.indexFor(node.hash);
    const crowd = this.crowds?.get(index);
    let last = crowd ? crowd.last : this.buckets[index];
    let length = crowd ? crowd.size : last ? 1 : 0;
    for (; last?.next; last = last.next) length++;
    chain(last, node, this.buckets, index);
    crowd?.add(node, last);
    this.size++;
    this.modCount++;
    return length;
  }

  protected prepend(node: HashNode<K, V>): void {
    const index = this.indexFor(node.hash);
    node.next = this.buckets[index];
    this.buckets[index] = node;
    this.crowds?.get(index)?.add(node, null);
    this.size++;
    this.modCount++;
  }

  /** The node keeps its `next`, for an iterator that stands on it. */
  delete(node: HashNode<K, V>): void {
    const index = this.indexFor(node.hash);
    const crowd = this.crowds?.get(index);
    let previous: HashNode<K, V> | null = null;
    if (crowd) {
      previous = crowd.delete(node);
      if (crowd.size === 0) this.crowds!.delete(index);
    } else for (let each = this.buckets[index]!; each !== node; each = each.next!) previous = each;
    if (previous) previous.next = node.next;
    else this.buckets[index] = node.next;
    this.size--;
    this.modCount++;
  }

  clear(): void {
    if (this.size) this.buckets.fill(null);
    this.crowds = null;
    this.size = 0;
    this.modCount++;
  }

  /** Makes room for a map of `count` entries that is about to be copied in. */
  reserve(count: number): void {
    if (count === 0) return;
    if (this.isAllocated) while (count > this.threshold) this.grow();
    else this.capacity = Math.max(this.capacity, powerOfTwoFor(Math.ceil(count / this.loadFactor)));
  }

  /** Allocates the buckets, or doubles them. */
  grow(): void {
    const old = this.isAllocated ? this.buckets : [];
    const buckets = newBuckets<K, V>(old.length * 2 || this.capacity || 16);
    this.threshold = old.length >= 16 ? this.threshold * 2 : Math.trunc(Math.fround(buckets.length * this.loadFactor));
    for (let index = 0; index < old.length; index++) {
      const first = old[index];
      if (first !== null) this.split(first, buckets, index, old.length);
    }
    this.buckets = buckets;
    this.crowds = null;
  }

  /** Deals a chain between the bucket at `index` and the one `half` the table further on, keeping its order. */
  protected split(first: HashNode<K, V>, buckets: Buckets<K, V>, index: number, half: number): void {
    let lastLow: HashNode<K, V> | null = null;
    let lastHigh: HashNode<K, V> | null = null;
    for (let node: typeof first | null = first; node !== null; node = node.next) {
      if (node.hash & half) lastHigh = chain(lastHigh, node, buckets, index + half);
      else lastLow = chain(lastLow, node, buckets, index);
    }
    if (lastLow) lastLow.next = null;
    if (lastHigh) lastHigh.next = null;
  }

  first(): HashNode<K, V> | null {
    return this.size ? this.firstFrom(0) : null;
  }

  after(node: HashNode<K, V>): HashNode<K, V> | null {
    return node.next ?? this.firstFrom(this.indexFor(node.hash) + 1);
  }

  protected firstFrom(start: number): HashNode<K, V> | null {
    const { buckets } = this;
    for (let index = start; index < buckets.length; index++) if (buckets[index] !== null) return buckets[index];
    return null;
  }
}
