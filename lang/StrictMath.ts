import { Math } from './Math';
import { declareClass } from './support/classInfo';

/** The same functions as `Math`. Unlike in Java, the last bit of a transcendental one can depend on the engine. */
export class StrictMath extends Math {
  static {
    declareClass(this, 'java.lang.StrictMath');
  }
}
