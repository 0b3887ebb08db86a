import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Turns an `int` into a `double`. */
export abstract class IntToDoubleFunction extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.IntToDoubleFunction', 'applyAsDouble');
  }

  abstract applyAsDouble(value: number): number;
}
