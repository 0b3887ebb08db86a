import type { long } from '../internal/types';
import { declareClass, SERIALIZABLE } from './support/classes/classInfo';
import { JavaObject } from './support/classes/JavaObject';

/** A value that converts to each primitive number. `"" + x` gives its `toString()`, and `+x` its `doubleValue()`. */
export abstract class Number extends JavaObject {
  static {
    declareClass(this, 'java.lang.Number', SERIALIZABLE);
  }

  abstract intValue(): number;
  abstract longValue(): long;
  abstract floatValue(): number;
  abstract doubleValue(): number;

  byteValue(): number {
    return (this.intValue() << 24) >> 24;
  }

  shortValue(): number {
    return (this.intValue() << 16) >> 16;
  }

  /** @internal */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === 'number' ? this.doubleValue() : this.toString();
  }
}
