import type { Runnable } from '../lang/Runnable';
import { badArgument } from '../lang/support/arguments/arguments';
import { declareClass, isInstanceOf } from '../lang/support/classes/classInfo';
import { callbackArg, type Functional } from '../lang/support/classes/interfaces';
import { equalsOf, hashOf } from '../lang/support/classes/values';
import { textOf } from '../lang/support/text/valueText';
import { streamParts } from '../lang/support/deferred/streams';
import type { Consumer } from './function/Consumer';
import type { Function } from './function/Function';
import type { Supplier } from './function/Supplier';
import type { Stream } from './stream/Stream';
import { OptionalCore } from './support/optional/OptionalCore';

const NAME = 'java.util.Optional';

let empty: Optional<never> | undefined;

function optionalArg<T>(value: Optional<T>, method: string): Optional<T> {
  if (!isInstanceOf(value, NAME)) throw badArgument(value, method, 'an Optional');
  return value;
}

/** A value or none. */
export class Optional<T> extends OptionalCore<T> {
  static {
    declareClass(this, NAME);
    OptionalCore.holding = Optional.ofNullable;
  }

  static empty<T>(): Optional<T> {
    return (empty ??= new Optional<never>(null)) as Optional<unknown> as Optional<T>;
  }

  static of<T>(value: T): Optional<T> {
    if (value == null) throw badArgument(value, 'Optional.of', 'a value');
    return new Optional(value);
  }

  static ofNullable<T>(value: T | null | undefined): Optional<T> {
    return value == null ? Optional.empty() : new Optional(value);
  }

  ifPresentOrElse(action: Functional<Consumer<T>, 'accept'>, emptyAction: Functional<Runnable, 'run'>): void {
    if (this.value === null) callbackArg(emptyAction, 'run', 'Optional.ifPresentOrElse')();
    else callbackArg(action, 'accept', 'Optional.ifPresentOrElse')(this.value);
  }

  flatMap<U>(mapper: Functional<Function<T, Optional<U>>, 'apply'>): Optional<U> {
    const apply = callbackArg(mapper, 'apply', 'Optional.flatMap');
    return this.value === null ? Optional.empty() : optionalArg(apply(this.value), 'Optional.flatMap');
  }

  or(supplier: Functional<Supplier<Optional<T>>, 'get'>): Optional<T> {
    const get = callbackArg(supplier, 'get', 'Optional.or');
    return this.value === null ? optionalArg(get(), 'Optional.or') : this;
  }

  stream(): Stream<T> {
    return streamParts().Stream.ofNullable(this.value);
  }

  /** @internal */
  protected override holds(value: unknown): boolean {
    return equalsOf(this.value, value);
  }

  override hashCode(): number {
    return hashOf(this.value);
  }

  override toString(): string {
    return this.value === null ? 'Optional.empty' : `Optional[${textOf(this.value)}]`;
  }
}
