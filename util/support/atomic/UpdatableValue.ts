import { AtomicValue } from './AtomicValue';
import { update } from './kinds';

/** One value that operators can update. */
export abstract class UpdatableValue<T extends In, In, Unary, Binary> extends AtomicValue<T, In> {
  getAndUpdate(update: Unary): T {
    return this.$update(update, 'getAndUpdate')[0];
  }

  updateAndGet(update: Unary): T {
    return this.$update(update, 'updateAndGet')[1];
  }

  getAndAccumulate(operand: In, combine: Binary): T {
    return this.$update(combine, 'getAndAccumulate', operand)[0];
  }

  accumulateAndGet(operand: In, combine: Binary): T {
    return this.$update(combine, 'accumulateAndGet', operand)[1];
  }

  /** @internal */
  $update(operator: unknown, method: string, ...operands: In[]): [T, T] {
    return update<T>(this.$kind(), this, operator, method, operands);
  }
}
