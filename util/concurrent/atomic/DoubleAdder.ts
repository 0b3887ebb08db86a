import { doubleArg } from '../../../lang/support/arguments/arguments';
import { declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import { FloatingTotal } from '../../support/atomic/FloatingTotal';

/** A running sum of `double`s. */
export class DoubleAdder extends FloatingTotal {
  static {
    declareClass(this, 'java.util.concurrent.atomic.DoubleAdder', SERIALIZABLE);
  }

  add(value: number): void {
    this.$value += doubleArg(value, 'DoubleAdder.add');
  }

  sum(): number {
    return this.$value;
  }

  reset(): void {
    this.$value = 0;
  }

  sumThenReset(): number {
    const sum = this.$value;
    this.$value = 0;
    return sum;
  }
}
