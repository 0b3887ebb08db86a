import { declareFunctional, JavaInterface } from '../../lang/support/classes/interfaces';

/** A task with a result. */
export abstract class Callable<V> extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.concurrent.Callable', 'call');
  }

  abstract call(): V;
}
