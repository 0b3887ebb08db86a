import type { Class } from './Class';
import { declareClass } from './support/classes/classInfo';
import { ClassName } from './support/classes/ClassName';
import { JavaObject } from './support/classes/JavaObject';

/** The type whose only value is null. */
export class Void extends JavaObject {
  static {
    declareClass(this, 'java.lang.Void');
  }

  static readonly TYPE: Class = ClassName.named('void', true);

  private constructor() {
    super();
  }
}
