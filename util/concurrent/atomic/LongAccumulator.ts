import type { long, LongLike } from '../../../internal/types';
import { longArg } from '../../../lang/support/arguments/arguments';
import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import { callbackArg, type Functional } from '../../../lang/support/classes/interfaces';
import type { LongBinaryOperator } from '../../function/LongBinaryOperator';
import { IntegralNumber } from '../../support/atomic/IntegralNumber';

/** Folds `long`s into one with an operator. */
export class LongAccumulator extends IntegralNumber {
  static {
    declareClass(this, 'java.util.concurrent.atomic.LongAccumulator', SERIALIZABLE);
  }

  /** @internal */
  override $value = 0n;

  readonly #combine: (total: long, value: long) => unknown;
  readonly #identity: long;

  constructor(combine: Functional<LongBinaryOperator, 'applyAsLong'>, identity: LongLike) {
    super();
    this.#combine = callbackArg(combine, 'applyAsLong', 'new LongAccumulator');
    this.$value = this.#identity = longArg(identity, 'new LongAccumulator');
  }

  accumulate(value: LongLike): void {
    const method = 'LongAccumulator.accumulate';
    this.$value = longArg(this.#combine(this.$value, longArg(value, method)), method);
  }

  get(): long {
    return this.$value;
  }

  reset(): void {
    this.$value = this.#identity;
  }

  getThenReset(): long {
    const total = this.$value;
    this.$value = this.#identity;
    return total;
  }
}
