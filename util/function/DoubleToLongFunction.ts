import type { long } from '../../internal/types';
import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Turns a `double` into a `long`. */
export abstract class DoubleToLongFunction extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.DoubleToLongFunction', 'applyAsLong');
  }

  abstract applyAsLong(value: number): long;
}
