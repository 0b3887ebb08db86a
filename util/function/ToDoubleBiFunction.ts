import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** Makes a `double` of two objects. */
export abstract class ToDoubleBiFunction<T, U> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.ToDoubleBiFunction', 'applyAsDouble');
  }

  abstract applyAsDouble(first: T, second: U): number;
}
