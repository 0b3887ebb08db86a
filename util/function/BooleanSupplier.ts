import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Gives a `boolean` when asked. */
export abstract class BooleanSupplier extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.BooleanSupplier', 'getAsBoolean');
  }

  abstract getAsBoolean(): boolean;
}
