import type { long } from '../../internal/types';
import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Makes a `long` of two objects. */
export abstract class ToLongBiFunction<T, U> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.ToLongBiFunction', 'applyAsLong');
  }

  abstract applyAsLong(first: T, second: U): long;
}
