import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Gives an `int` when asked. */
export abstract class IntSupplier extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.IntSupplier', 'getAsInt');
  }

  abstract getAsInt(): number;
}
