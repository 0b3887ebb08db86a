/** A Java iterator in JavaScript's protocol. */
export class NativeIterator<T> implements IterableIterator<T> {
  constructor(private readonly source: { hasNext(): boolean; next(): T }) {}

  next(): IteratorResult<T> {
    // One literal for both cases, so that engines can do without allocating it.
    const done = !this.source.hasNext();
    return { done, value: done ? undefined : this.source.next() } as IteratorResult<T>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
