import type { LongLike } from '../../../internal/types';
import { defineHidden } from '../../../lang/support/classes/classInfo';
import { AtomicValue } from './AtomicValue';
import { IntegralNumber } from './IntegralNumber';
import type { CountingKind } from './kinds';
import { UpdatableValue } from './UpdatableValue';

export interface AtomicNumber<T extends In, In extends LongLike, Unary, Binary> extends UpdatableValue<
  T,
  In,
  Unary,
  Binary
> {}

/** What AtomicInteger and AtomicLong share. They must extend Number, so they borrow the methods of the other atomics. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- The interface above uses them.
export abstract class AtomicNumber<T extends In, In extends LongLike, Unary, Binary> extends IntegralNumber {
  static {
    for (const { prototype } of [AtomicValue, UpdatableValue]) {
      for (const name of Object.getOwnPropertyNames(prototype)) {
        if (!(name in this.prototype)) defineHidden(this.prototype, name, Reflect.get(prototype, name));
      }
    }
  }

  /** @internal */
  declare $value: T;

  /** @internal */
  abstract $kind(): CountingKind<T>;

  getAndAdd(delta: In): T {
    return this.getAndSet(this.$kind().add(this.get(), delta));
  }

  addAndGet(delta: In): T {
    const sum = this.$kind().add(this.get(), delta);
    this.set(sum);
    return sum;
  }

  getAndIncrement(): T {
    return this.getAndAdd(this.$kind().one);
  }

  getAndDecrement(): T {
    return this.getAndAdd(this.$kind().minusOne);
  }

  incrementAndGet(): T {
    return this.addAndGet(this.$kind().one);
  }

  decrementAndGet(): T {
    return this.addAndGet(this.$kind().minusOne);
  }
}
