import type { long } from '../../internal/types';
import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Combines two `long` values into one. */
export abstract class LongBinaryOperator extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.LongBinaryOperator', 'applyAsLong');
  }

  abstract applyAsLong(left: long, right: long): long;
}
