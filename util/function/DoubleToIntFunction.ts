import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Turns a `double` into an `int`. */
export abstract class DoubleToIntFunction extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.DoubleToIntFunction', 'applyAsInt');
  }

  abstract applyAsInt(value: number): number;
}
