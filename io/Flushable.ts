import { declareFunctional, JavaInterface } from '../lang/support/classes/interfaces';

/** A destination that may hold data back until it is flushed. */
export abstract class Flushable extends JavaInterface {
  static {
    declareFunctional(this, 'java.io.Flushable', 'flush');
  }

  abstract flush(): void;
}
