import { AutoCloseable } from '../lang/AutoCloseable';
import { declareFunctional, JavaInterface } from '../lang/support/classes/interfaces';

/** A source or a destination of data that can be closed. */
export abstract class Closeable extends JavaInterface {
  static {
    declareFunctional(this, 'java.io.Closeable', 'close', () => [AutoCloseable]);
  }

  abstract close(): void;
}
