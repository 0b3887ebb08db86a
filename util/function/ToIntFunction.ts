import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Turns an object into an `int`. */
export abstract class ToIntFunction<T> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.ToIntFunction', 'applyAsInt');
  }

  abstract applyAsInt(value: T): number;
}
