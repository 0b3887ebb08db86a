import type { Supplier } from '../util/function/Supplier';
import { declareClass } from './support/classes/classInfo';
import { callbackArg, type Functional } from './support/classes/interfaces';
import { JavaObject } from './support/classes/JavaObject';

/** A variable with a value for each thread. JavaScript has one. */
export class ThreadLocal<T> extends JavaObject {
  static {
    declareClass(this, 'java.lang.ThreadLocal');
  }

  #held: T | null | undefined;
  #supply: (() => T) | undefined;

  static withInitial<S>(supplier: Functional<Supplier<S>, 'get'>): ThreadLocal<S> {
    const local = new ThreadLocal<S>();
    local.#supply = callbackArg(supplier, 'get', 'ThreadLocal.withInitial');
    return local;
  }

  protected initialValue(): T {
    return (this.#supply?.() ?? null) as T;
  }

  get(): T {
    if (this.#held === undefined) this.#held = this.initialValue() ?? null;
    return this.#held as T;
  }

  set(value: T | null): void {
    this.#held = value ?? null;
  }

  /** The next `get` asks for the initial value again. */
  remove(): void {
    this.#held = undefined;
  }
}
