import type { long } from '../../../internal/types';
import { Number as JavaNumber } from '../../../lang/Number';
import { floatArg } from '../../../lang/support/arguments/arguments';

/** A Number whose value is an `int` or a `long` that can change. */
export abstract class IntegralNumber extends JavaNumber {
  /** @internal */
  declare $value: number | bigint;

  intValue(): number {
    return typeof this.$value === 'number' ? this.$value : Number(BigInt.asIntN(32, this.$value));
  }

  longValue(): long {
    return BigInt(this.$value);
  }

  floatValue(): number {
    return floatArg(this.$value, 'floatValue');
  }

  doubleValue(): number {
    return Number(this.$value);
  }

  override toString(): string {
    return `${this.$value}`;
  }
}
