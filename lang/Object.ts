import { declareClass } from './support/classes/classInfo';
import { JavaObject } from './support/classes/JavaObject';

/** An object with nothing but an identity, and the root of transpiled classes. */
class PlainObject extends JavaObject {
  static {
    declareClass(this, 'java.lang.Object');
  }
}

// A class called Object would hide the global one from the code that compilers add to a CommonJS module.
export { PlainObject as Object };
