import { declareFunctional, JavaInterface } from './support/classes/interfaces';

/** An action with no argument and no result. */
export abstract class Runnable extends JavaInterface {
  static {
    declareFunctional(this, 'java.lang.Runnable', 'run');
  }

  abstract run(): void;
}
