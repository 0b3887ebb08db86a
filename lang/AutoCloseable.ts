import { declareFunctional, JavaInterface } from './support/classes/interfaces';

/** A resource that `try` closes. */
export abstract class AutoCloseable extends JavaInterface {
  static {
    declareFunctional(this, 'java.lang.AutoCloseable', 'close');
  }

  abstract close(): void;
}
