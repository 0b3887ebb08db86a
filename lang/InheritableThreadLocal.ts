import { declareClass } from './support/classes/classInfo';
import { ThreadLocal } from './ThreadLocal';

/** A ThreadLocal whose value a new thread would inherit. */
export class InheritableThreadLocal<T> extends ThreadLocal<T> {
  static {
    declareClass(this, 'java.lang.InheritableThreadLocal');
  }

  protected childValue(parentValue: T): T {
    return parentValue;
  }
}
