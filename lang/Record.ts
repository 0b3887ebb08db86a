import { declareClass } from './support/classes/classInfo';
import { JavaObject } from './support/classes/JavaObject';

/** The parent of transpiled records. */
export abstract class Record extends JavaObject {
  static {
    declareClass(this, 'java.lang.Record');
  }
}
