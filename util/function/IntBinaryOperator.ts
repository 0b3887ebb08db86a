import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Combines two `int` values into one. */
export abstract class IntBinaryOperator extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.IntBinaryOperator', 'applyAsInt');
  }

  abstract applyAsInt(left: number, right: number): number;
}
