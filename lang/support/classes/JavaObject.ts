import type { Class } from '../../Class';
import { ClassName } from './ClassName';
import { classNameOf } from './classInfo';
import { identityHash } from './identityHash';

/** What `java.lang.Object` gives every class but the exceptions, which must extend `Error`. */
export abstract class JavaObject {
  getClass(): Class {
    return ClassName.ofInstance(this);
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  hashCode(): number {
    return identityHash(this);
  }

  toString(): string {
    return `${classNameOf(this)}@${(this.hashCode() >>> 0).toString(16)}`;
  }

  /** @internal Makes `console.log` print Java's text under Node. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}
