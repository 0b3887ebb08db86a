import { declareClass } from '../support/classes/classInfo';
import { JavaObject } from '../support/classes/JavaObject';

/** Holds a value that Java's collector may take away. Here only `clear` does. */
export abstract class Reference<T> extends JavaObject {
  static {
    declareClass(this, 'java.lang.ref.Reference');
  }

  #referent: T | null;

  constructor(referent: T | null) {
    super();
    this.#referent = referent ?? null;
  }

  get(): T {
    return this.#referent as T;
  }

  refersTo(value: T | null): boolean {
    return this.#referent === (value ?? null);
  }

  clear(): void {
    this.#referent = null;
  }
}
