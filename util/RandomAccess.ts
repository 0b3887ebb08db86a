import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';

/** Marks a list whose `get` takes constant time. */
export abstract class RandomAccess extends JavaInterface {
  static {
    declareInterface(this, 'java.util.RandomAccess');
  }
}
