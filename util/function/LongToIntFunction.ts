import type { long } from '../../internal/types';
import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Turns a `long` into an `int`. */
export abstract class LongToIntFunction extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.LongToIntFunction', 'applyAsInt');
  }

  abstract applyAsInt(value: long): number;
}
