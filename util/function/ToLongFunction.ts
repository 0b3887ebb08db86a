import type { long } from '../../internal/types';
import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Turns an object into a `long`. */
export abstract class ToLongFunction<T> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.ToLongFunction', 'applyAsLong');
  }

  abstract applyAsLong(value: T): long;
}
