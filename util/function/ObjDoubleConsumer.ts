import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** An action on an object and a `double`. */
export abstract class ObjDoubleConsumer<T> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.function.ObjDoubleConsumer', 'accept');
  }

  abstract accept(target: T, value: number): void;
}
