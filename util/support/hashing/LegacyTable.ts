// What is inside a Hashtable.
import { hashtableExhausted } from '../../../internal/messages/collections';
import { IllegalStateException } from '../../../lang/IllegalStateException';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { callbackArg } from '../../../lang/support/classes/interfaces';
import { hashOf } from '../../../lang/support/classes/values';
import type { Collection } from '../../Collection';
import type { Enumeration } from '../../Enumeration';
import type { Iterator } from '../../Iterator';
import { NoSuchElementException } from '../../NoSuchElementException';
import type { Spliterator } from '../../Spliterator';
import type { PairAction, PairMapping } from '../collections/callbacks';
import { checkUnchanged, nonNull } from '../collections/checks';
import { IteratorEnumeration } from '../collections/enumerations';
import { emptyIterator, FunctionIterator } from '../collections/iterators';
import { spliteratorOf } from '../collections/spliterators';
import { ComputingMap } from '../maps/ComputingMap';
import { distinctIn, partOf, type Part } from '../maps/StoreIterator';
import { HashNode, HashTable, newBuckets } from './HashTable';

class LegacyNode<K, V> extends HashNode<K, V> {
  static {
    declareClass(this, 'java.util.Hashtable$Entry');
  }

  override setValue(value: V): V {
    return super.setValue(nonNull(value, 'Map.Entry.setValue'));
  }
}

/** Has any number of buckets, adds at the front of each, and is walked from the last. */
export class LegacyTable<K, V> extends HashTable<K, V> {
  /** `rehash` is the owner's, which calls `grow`. */
  constructor(
    capacity: number,
    loadFactor: number,
    private readonly rehash: () => void,
  ) {
    super(capacity, loadFactor);
    this.allocate(capacity || 1);
  }

  private allocate(count: number): void {
    this.buckets = newBuckets(count);
    this.threshold = Math.trunc(Math.fround(count * this.loadFactor));
    this.crowds = null;
  }

  override hash(key: unknown): number {
    return hashOf(nonNull(key, 'Hashtable'));
  }

  protected override indexFor(hash: number): number {
    return (hash & 0x7fffffff) % this.buckets.length;
  }

  protected override add(key: K, value: V, hash: number): void {
    if (this.size >= this.threshold) this.rehash();
    this.prepend(new LegacyNode(key, value, hash));
  }

  private nodes(): HashNode<K, V>[] {
    const nodes: HashNode<K, V>[] = [];
    for (let node = this.first(); node; node = this.after(node)) nodes.push(node);
    return nodes;
  }

  override grow(): void {
    const nodes = this.nodes();
    this.allocate(2 * this.buckets.length + 1);
    this.size = 0;
    this.modCount++;
    for (const node of nodes) this.prepend(node);
  }

  /** The same buckets, each in the same order. */
  copy(rehash: () => void): LegacyTable<K, V> {
    const copy = new LegacyTable<K, V>(this.buckets.length, this.loadFactor, rehash);
    for (const node of this.nodes().reverse()) copy.prepend(new LegacyNode(node.$key, node.$value, node.hash));
    return copy;
  }

  override first(): HashNode<K, V> | null {
    return this.firstFrom(this.buckets.length - 1);
  }

  override after(node: HashNode<K, V>): HashNode<K, V> | null {
    return node.next ?? this.firstFrom(this.indexFor(node.hash) - 1);
  }

  protected override firstFrom(start: number): HashNode<K, V> | null {
    for (let index = start; index >= 0; index--) if (this.buckets[index]) return this.buckets[index];
    return null;
  }

  /** Unlike the iterators, `forEach` and `replaceAll` begin with the first bucket. */
  visitUpward(visit: (node: HashNode<K, V>) => void): void {
    const expected = this.modCount;
    for (const first of this.buckets) {
      for (let node = first; node; node = node.next) {
        visit(node);
        checkUnchanged(this.modCount, expected);
      }
    }
  }

  /** Finds each bucket only when it is asked for, and never fails. */
  walk<T>(part: Part): Pick<Iterator<T>, 'hasNext' | 'next'> {
    const { buckets } = this;
    let index = buckets.length;
    let upcoming: HashNode<K, V> | null = null;
    const hasNext = (): boolean => {
      while (!upcoming && index > 0) upcoming = buckets[--index];
      return upcoming !== null;
    };
    const next = (): T => {
      if (!hasNext()) throw new NoSuchElementException(hashtableExhausted);
      const node = upcoming!;
      upcoming = node.next;
      return partOf(node, part);
    };
    return { hasNext, next };
  }
}

/** Hashtable has to extend Dictionary, so it holds a map rather than being one. */
export class LegacyMap<K, V> extends ComputingMap<K, V> {
  declare $store: LegacyTable<K, V>;

  override $admit(value: V): V {
    return nonNull(value, 'Hashtable');
  }

  override $iterator<T>(part: Part): Iterator<T> {
    const table = this.$store;
    if (!table.size) return emptyIterator();
    const nodes = table.walk<HashNode<K, V>>('entry');
    let expected = table.modCount;
    let current: HashNode<K, V> | null = null;
    return new FunctionIterator(
      nodes.hasNext,
      () => {
        checkUnchanged(table.modCount, expected);
        return partOf<T>((current = nodes.next()), part);
      },
      () => {
        if (!current) throw new IllegalStateException(hashtableExhausted);
        checkUnchanged(table.modCount, expected);
        table.delete(current);
        [current, expected] = [null, table.modCount];
      },
    );
  }

  override $spliterator<T>(view: Collection<T>, part: Part): Spliterator<T> {
    return spliteratorOf(view, distinctIn(part));
  }

  enumerate<T>(part: Part): Enumeration<T> {
    return new IteratorEnumeration(this.$store.size ? this.$store.walk<T>(part) : emptyIterator<T>());
  }

  override containsValue(value: unknown): boolean {
    return super.containsValue(this.$admit(value as V));
  }

  override forEach(action: PairAction<K, V>): void {
    const accept = callbackArg(action, 'accept', 'Map.forEach');
    this.$store.visitUpward((node) => accept(node.$key, node.$value));
  }

  override replaceAll(remapping: PairMapping<K, V, V>): void {
    const apply = callbackArg(remapping, 'apply', 'Map.replaceAll');
    this.$store.visitUpward((node) => node.setValue(apply(node.$key, node.$value)!));
  }
}
