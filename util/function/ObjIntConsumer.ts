import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** An action on an object and an `int`. */
export abstract class ObjIntConsumer<T> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.ObjIntConsumer', 'accept');
  }

  abstract accept(target: T, value: number): void;
}
