import { portableLog } from '../internal/portableLog';
import { Math } from './Math';
import { doubleArg } from './support/arguments/arguments';
import { declareClass } from './support/classes/classInfo';

/** The functions of `Math`. Unlike in Java, the last bit of a transcendental one but `log` can depend on the engine. */
export class StrictMath extends Math {
  static {
    declareClass(this, 'java.lang.StrictMath');
  }

  /** Gives the JDK's bits on every engine. */
  static override log(value: number): number {
    return portableLog(doubleArg(value, 'StrictMath.log'));
  }
}
