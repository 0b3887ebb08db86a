import { noValue } from '../../../internal/messages/arguments';
import type { Runnable } from '../../../lang/Runnable';
import { badArgument } from '../../../lang/support/arguments/arguments';
import { classNameOf, isInstanceOf, simpleNameOf } from '../../../lang/support/classes/classInfo';
import { callbackArg, type Functional } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import type { Consumer } from '../../function/Consumer';
import type { Supplier } from '../../function/Supplier';
import { NoSuchElementException } from '../../NoSuchElementException';

/** What OptionalInt, OptionalLong and OptionalDouble share. */
export abstract class PrimitiveOptional<P> extends JavaObject {
  protected constructor(protected readonly value: P | null) {
    super();
  }

  /** @internal The value as its box, whose hash and text are the Optional's. */
  protected abstract box(value: P): JavaObject;

  #name(method = ''): string {
    return simpleNameOf(classNameOf(this)) + method;
  }

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  ifPresent(action: Functional<Consumer<P>, 'accept'>): void {
    if (this.value !== null) callbackArg(action, 'accept', this.#name('.ifPresent'))(this.value);
  }

  ifPresentOrElse(action: Functional<Consumer<P>, 'accept'>, emptyAction: Functional<Runnable, 'run'>): void {
    if (this.value === null) callbackArg(emptyAction, 'run', this.#name('.ifPresentOrElse'))();
    else callbackArg(action, 'accept', this.#name('.ifPresentOrElse'))(this.value);
  }

  orElseThrow<X = Error>(supplier?: Functional<Supplier<X>, 'get'>): P {
    if (this.value !== null) return this.value;
    if (!arguments.length) throw new NoSuchElementException(noValue);
    const method = this.#name('.orElseThrow');
    throw callbackArg(supplier!, 'get', method)() ?? badArgument(null, method, 'an exception');
  }

  override equals(other: unknown): boolean {
    return isInstanceOf(other, classNameOf(this)) && Object.is(this.value, (other as this).value);
  }

  override hashCode(): number {
    return this.value === null ? 0 : this.box(this.value).hashCode();
  }

  override toString(): string {
    return this.#name(this.value === null ? '.empty' : `[${this.box(this.value)}]`);
  }
}
