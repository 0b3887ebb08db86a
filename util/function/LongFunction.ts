import type { long } from '../../internal/types';
import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Turns a `long` into an object. */
export abstract class LongFunction<R> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.LongFunction', 'apply');
  }

  abstract apply(value: long): R;
}
