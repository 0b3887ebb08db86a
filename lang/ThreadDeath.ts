import { Error } from './Error';
import { declareClass } from './support/classes/classInfo';

/** Once stopped a thread. Code that catches every Throwable still tests for it. */
export class ThreadDeath extends Error {
  declare private readonly isThreadDeath: never;

  static {
    declareClass(this, 'java.lang.ThreadDeath');
  }
}
