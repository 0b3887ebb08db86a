import { equals, hashCode } from './objects.js';
import { Entry } from './shapes.js';
import type { Value } from './types.js';

/** Finds entries by their keys' `hashCode` and `equals`. */
export class Table {
  /** In the order of insertion. */
  readonly entries = new Set<Entry>();
  private readonly buckets = new Map<number, Entry[]>();

  find(key: Value): Entry | undefined {
    return this.buckets.get(hashCode(key))?.find((entry) => key === entry.getKey() || equals(key, entry.getKey()));
  }

  /** The key must be absent. */
  add(key: Value, value: Value): void {
    const [hash, entry] = [hashCode(key), new Entry(key, value)];
    this.buckets.set(hash, [...(this.buckets.get(hash) ?? []), entry]);
    this.entries.add(entry);
  }

  remove(key: Value): void {
    const [hash, entry] = [hashCode(key), this.find(key)];
    if (!entry) return;
    const others = this.buckets.get(hash)!.filter((each) => each !== entry);
    if (others.length > 0) this.buckets.set(hash, others);
    else this.buckets.delete(hash);
    this.entries.delete(entry);
  }
}
