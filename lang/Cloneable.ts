import { declareInterface, JavaInterface } from './support/classes/interfaces';

/** Marks a class whose objects `Object`'s `clone` may copy. */
export abstract class Cloneable extends JavaInterface {
  static {
    declareInterface(this, 'java.lang.Cloneable');
  }
}
