import { declareClass } from './support/classes/classInfo';
import { JavaObject } from './support/classes/JavaObject';

/** An object with nothing but an identity, and the root of transpiled classes. */
export class Object extends JavaObject {
  static {
    declareClass(this, 'java.lang.Object');
  }
}
