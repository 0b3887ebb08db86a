import { nonNull } from '../collections/checks';
import type { HashNode } from './HashTable';
import { CROWDED, HashTable, powerOfTwoFor, SMALL_TABLE, type Buckets } from './HashTable';

/** The table of a ConcurrentHashMap. It grows at other moments than a HashMap's, and never breaks a chain in doing so. */
export class ConcurrentTable<K, V> extends HashTable<K, V> {
  override hash(key: unknown): number {
    return super.hash(nonNull(key, 'ConcurrentHashMap'));
  }

  allocate(): void {
    if (!this.isAllocated) this.grow();
  }

  protected override add(key: K, value: V, hash: number): void {
    this.allocate();
    const isCrowded = this.append(this.newNode(key, value, hash)) >= CROWDED;
    if (isCrowded && this.buckets.length < SMALL_TABLE) this.reserve(2 * this.buckets.length);
    while (this.size >= this.threshold) this.grow();
  }

  override reserve(count: number): void {
    const wanted = powerOfTwoFor(count + (count >>> 1) + 1);
    if (!this.isAllocated) {
      this.capacity = Math.max(this.capacity, wanted);
      this.grow();
    }
    while (wanted > this.threshold) this.grow();
  }

  override grow(): void {
    super.grow();
    this.threshold = this.buckets.length - (this.buckets.length >>> 2);
    // A node that was found before this may have been replaced by a copy.
    this.modCount++;
  }

  /** The chain's last run of nodes that share a bucket moves as it is. The others are copied, and end up reversed. */
  protected override split(first: HashNode<K, V>, buckets: Buckets<K, V>, index: number, half: number): void {
    let run = first;
    for (let node = first.next; node; node = node.next) if ((node.hash ^ run.hash) & half) run = node;
    buckets[index + (run.hash & half)] = run;
    for (let node = first; node !== run; node = node.next!) {
      const copy = this.newNode(node.$key, node.$value, node.hash);
      copy.next = buckets[index + (node.hash & half)];
      buckets[index + (node.hash & half)] = copy;
    }
  }

  /** Gives a function that finds one node after another. It meets once each key that stays, however the table grows. */
  cursor(): () => HashNode<K, V> | null {
    const length = this.isAllocated ? this.buckets.length : 0;
    let index = 0;
    /** Buckets still to read, each with the length of the table that it belonged to. */
    const pending: [number, number][] = [];
    let node: HashNode<K, V> | null = null;
    return () => {
      node = node?.next ?? null;
      while (!node && (pending.length || index < length)) {
        if (!pending.length && length === this.buckets.length) node = this.buckets[index++];
        else {
          const [bucket, count] = pending.pop() ?? [index++, length];
          if (count === this.buckets.length) node = this.buckets[bucket];
          else pending.push([bucket + count, 2 * count], [bucket, 2 * count]);
        }
      }
      return node;
    };
  }
}
