import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Turns an `int` into an object. */
export abstract class IntFunction<R> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.IntFunction', 'apply');
  }

  abstract apply(value: number): R;
}
