import type { long } from '../../internal/types';
import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Gives a `long` when asked. */
export abstract class LongSupplier extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.LongSupplier', 'getAsLong');
  }

  abstract getAsLong(): long;
}
