import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';

/** A marker. javalib has no serialization. */
export abstract class Serializable extends JavaInterface {
  static {
    declareInterface(this, 'java.io.Serializable');
  }
}
