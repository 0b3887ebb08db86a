import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Makes an `int` of two objects. */
export abstract class ToIntBiFunction<T, U> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.ToIntBiFunction', 'applyAsInt');
  }

  abstract applyAsInt(first: T, second: U): number;
}
