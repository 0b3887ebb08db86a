import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Combines two `double` values into one. */
export abstract class DoubleBinaryOperator extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.DoubleBinaryOperator', 'applyAsDouble');
  }

  abstract applyAsDouble(left: number, right: number): number;
}
