import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Turns an object into a `double`. */
export abstract class ToDoubleFunction<T> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.ToDoubleFunction', 'applyAsDouble');
  }

  abstract applyAsDouble(value: T): number;
}
