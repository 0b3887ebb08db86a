import { Exception } from './Exception';
import { declareClass } from './support/classes/classInfo';

/** A wait was cut short. With one thread, only a program itself throws this. */
export class InterruptedException extends Exception {
  declare private readonly isInterruptedException: never;

  static {
    declareClass(this, 'java.lang.InterruptedException');
  }
}
