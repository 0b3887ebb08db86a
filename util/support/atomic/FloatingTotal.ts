import { doubleToString } from '../../../internal/floatText';
import { doubleToInt, doubleToLong } from '../../../internal/saturatingCasts';
import type { long } from '../../../internal/types';
import { Number as JavaNumber } from '../../../lang/Number';

/** A Number whose value is a `double` that can change. */
export abstract class FloatingTotal extends JavaNumber {
  /** @internal */
  $value = 0;

  intValue(): number {
    return doubleToInt(this.$value);
  }

  longValue(): long {
    return doubleToLong(this.$value);
  }

  floatValue(): number {
    return Math.fround(this.$value);
  }

  doubleValue(): number {
    return this.$value;
  }

  override toString(): string {
    return doubleToString(this.$value);
  }
}
