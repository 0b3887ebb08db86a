import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Turns a `double` into an object. */
export abstract class DoubleFunction<R> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.DoubleFunction', 'apply');
  }

  abstract apply(value: number): R;
}
