import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { textOf } from '../../../lang/support/text/valueText';
import type { Kind } from './kinds';

/** One value. `T` is its type as a result, and `In` as an argument. */
export abstract class AtomicValue<T extends In, In> extends JavaObject {
  /** @internal */
  declare $value: T;

  /** @internal */
  abstract $kind(): Kind<T>;

  get(): T {
    return this.$value;
  }

  set(value: In): void {
    this.$value = this.$kind().read(value, 'set');
  }

  getAndSet(value: In): T {
    const previous = this.get();
    this.set(value);
    return previous;
  }

  compareAndSet(expected: In, value: In): boolean {
    return Object.is(this.compareAndExchange(expected, value), this.$kind().read(expected, 'compareAndSet'));
  }

  compareAndExchange(expected: In, value: In): T {
    const previous = this.get();
    if (Object.is(previous, this.$kind().read(expected, 'compareAndExchange'))) this.set(value);
    return previous;
  }

  // With one thread, every memory order is the same.

  getPlain(): T {
    return this.get();
  }

  getOpaque(): T {
    return this.get();
  }

  getAcquire(): T {
    return this.get();
  }

  lazySet(value: In): void {
    this.set(value);
  }

  setPlain(value: In): void {
    this.set(value);
  }

  setOpaque(value: In): void {
    this.set(value);
  }

  setRelease(value: In): void {
    this.set(value);
  }

  compareAndExchangeAcquire(expected: In, value: In): T {
    return this.compareAndExchange(expected, value);
  }

  compareAndExchangeRelease(expected: In, value: In): T {
    return this.compareAndExchange(expected, value);
  }

  weakCompareAndSet(expected: In, value: In): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetPlain(expected: In, value: In): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetVolatile(expected: In, value: In): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetAcquire(expected: In, value: In): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetRelease(expected: In, value: In): boolean {
    return this.compareAndSet(expected, value);
  }

  override toString(): string {
    return textOf(this.$value);
  }
}
