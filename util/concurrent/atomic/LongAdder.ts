import type { long, LongLike } from '../../../internal/types';
import { longArg } from '../../../lang/support/arguments/arguments';
import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import { IntegralNumber } from '../../support/atomic/IntegralNumber';

/** A running sum of `long`s. */
export class LongAdder extends IntegralNumber {
  static {
    declareClass(this, 'java.util.concurrent.atomic.LongAdder', SERIALIZABLE);
  }

  /** @internal */
  override $value = 0n;

  add(value: LongLike): void {
    this.$value = BigInt.asIntN(64, this.$value + longArg(value, 'LongAdder.add'));
  }

  increment(): void {
    this.add(1n);
  }

  decrement(): void {
    this.add(-1n);
  }

  sum(): long {
    return this.$value;
  }

  reset(): void {
    this.$value = 0n;
  }

  sumThenReset(): long {
    const sum = this.$value;
    this.$value = 0n;
    return sum;
  }
}
