import type { long } from '../../internal/types';
import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Turns a `long` into a `double`. */
export abstract class LongToDoubleFunction extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.LongToDoubleFunction', 'applyAsDouble');
  }

  abstract applyAsDouble(value: long): number;
}
