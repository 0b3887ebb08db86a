import type { long } from '../../internal/types';
import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Turns an `int` into a `long`. */
export abstract class IntToLongFunction extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.IntToLongFunction', 'applyAsLong');
  }

  abstract applyAsLong(value: number): long;
}
