import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Gives a value when asked. */
export abstract class Supplier<T> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.Supplier', 'get');
  }

  abstract get(): T;
}
