import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Gives a `double` when asked. */
export abstract class DoubleSupplier extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.DoubleSupplier', 'getAsDouble');
  }

  abstract getAsDouble(): number;
}
