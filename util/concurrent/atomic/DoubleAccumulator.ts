import { doubleArg } from '../../../lang/support/arguments/arguments';
import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import { callbackArg, type Functional } from '../../../lang/support/classes/interfaces';
import type { DoubleBinaryOperator } from '../../function/DoubleBinaryOperator';
import { FloatingTotal } from '../../support/atomic/FloatingTotal';

/** Folds `double`s into one with an operator. */
export class DoubleAccumulator extends FloatingTotal {
  static {
    declareClass(this, 'java.util.concurrent.atomic.DoubleAccumulator', SERIALIZABLE);
  }

  readonly #combine: (total: number, value: number) => unknown;
  readonly #identity: number;

  constructor(combine: Functional<DoubleBinaryOperator, 'applyAsDouble'>, identity: number) {
    super();
    this.#combine = callbackArg(combine, 'applyAsDouble', 'new DoubleAccumulator');
    this.$value = this.#identity = doubleArg(identity, 'new DoubleAccumulator');
  }

  accumulate(value: number): void {
    const method = 'DoubleAccumulator.accumulate';
    this.$value = doubleArg(this.#combine(this.$value, doubleArg(value, method)), method);
  }

  get(): number {
    return this.$value;
  }

  reset(): void {
    this.$value = this.#identity;
  }

  getThenReset(): number {
    const total = this.$value;
    this.$value = this.#identity;
    return total;
  }
}
