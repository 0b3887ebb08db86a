import { Class } from './Class';
import { COMPARABLE, declareClass } from './support/classes/classInfo';

/** Has a natural order. `value instanceof Comparable` works as in Java, for primitives too. */
export abstract class Comparable<T> {
  static {
    declareClass(this, COMPARABLE);
    Object.defineProperty(this, Symbol.hasInstance, {
      configurable: true,
      value(this: { prototype: object }, value: object): boolean {
        if (Object.prototype.isPrototypeOf.call(this.prototype, value)) return true;
        const isPrimitive = ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
        return this === Comparable && (isPrimitive || Class.named(COMPARABLE).isInstance(value));
      },
    });
  }

  /** Negative, zero or positive as this is less than, equal to or greater than `other`. */
  abstract compareTo(other: T): number;
}
