import { AtomicElements } from './AtomicElements';
import type { CountingKind } from './kinds';

/** What AtomicIntegerArray and AtomicLongArray share. */
export abstract class AtomicCounters<T extends In, In, Unary, Binary> extends AtomicElements<T, In, Unary, Binary> {
  /** @internal */
  abstract override $kind(): CountingKind<T>;

  getAndAdd(index: number, delta: In): T {
    return this.getAndSet(index, this.$kind().add(this.get(index), delta));
  }

  addAndGet(index: number, delta: In): T {
    const sum = this.$kind().add(this.get(index), delta);
    this.set(index, sum);
    return sum;
  }

  getAndIncrement(index: number): T {
    return this.getAndAdd(index, this.$kind().one);
  }

  getAndDecrement(index: number): T {
    return this.getAndAdd(index, this.$kind().minusOne);
  }

  incrementAndGet(index: number): T {
    return this.addAndGet(index, this.$kind().one);
  }

  decrementAndGet(index: number): T {
    return this.addAndGet(index, this.$kind().minusOne);
  }
}
