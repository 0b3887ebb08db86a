import { noValue } from '../../../internal/messages/arguments';
import { stringHash } from '../../../internal/stringHash';
import { badArgument } from '../../../lang/support/arguments/arguments';
import { declareClass, isInstanceOf } from '../../../lang/support/classes/classInfo';
import { callbackArg, type Functional } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import type { Consumer } from '../../function/Consumer';
import type { Function } from '../../function/Function';
import type { Predicate } from '../../function/Predicate';
import type { Supplier } from '../../function/Supplier';
import { NoSuchElementException } from '../../NoSuchElementException';
import type { Optional } from '../../Optional';

const NAME = 'java.util.Optional';

/**
 * The part of Optional that a box's `describeConstable` brings into a bundle. The rest reaches streams, so
 * `util/Optional` adds it when a program imports that.
 */
export class OptionalCore<T> extends JavaObject {
  static {
    declareClass(this, NAME);
  }

  protected constructor(protected readonly value: T | null) {
    super();
  }

  /** @internal Optional replaces this with its `ofNullable`. */
  static holding<T>(value: T | null | undefined): Optional<T> {
    return new OptionalCore(value ?? null) as Optional<T>;
  }

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  get(): T {
    return this.orElseThrow();
  }

  orElse(other: T): T;
  orElse<U>(other: U): T | U;
  orElse<U>(other: U): T | U {
    return this.value ?? other;
  }

  orElseGet<U = T>(supplier: Functional<Supplier<U>, 'get'>): T | U {
    return this.value ?? callbackArg(supplier, 'get', 'Optional.orElseGet')();
  }

  orElseThrow<X = Error>(supplier?: Functional<Supplier<X>, 'get'>): T {
    if (this.value !== null) return this.value;
    if (supplier === undefined) throw new NoSuchElementException(noValue);
    throw (
      callbackArg(supplier, 'get', 'Optional.orElseThrow')() ??
      badArgument(null, 'Optional.orElseThrow', 'an exception')
    );
  }

  ifPresent(action: Functional<Consumer<T>, 'accept'>): void {
    if (this.value !== null) callbackArg(action, 'accept', 'Optional.ifPresent')(this.value);
  }

  filter(predicate: Functional<Predicate<T>, 'test'>): Optional<T> {
    const test = callbackArg(predicate, 'test', 'Optional.filter');
    return this.value === null || test(this.value)
      ? (this as OptionalCore<T> as Optional<T>)
      : OptionalCore.holding<T>(null);
  }

  map<U>(mapper: Functional<Function<T, U | null | undefined>, 'apply'>): Optional<U> {
    const apply = callbackArg(mapper, 'apply', 'Optional.map');
    return OptionalCore.holding(this.value === null ? null : apply(this.value));
  }

  override equals(other: unknown): boolean {
    return isInstanceOf(other, NAME) && this.holds((other as Optional<T>).orElse(null));
  }

  /** @internal */
  protected holds(value: unknown): boolean {
    return Object.is(this.value, value) || !!(this.value as Partial<JavaObject> | null)?.equals?.(value);
  }

  override hashCode(): number {
    return (this.value as Partial<JavaObject> | null)?.hashCode?.() ?? stringHash(`${this.value ?? ''}`);
  }

  override toString(): string {
    return this.value === null ? 'Optional.empty' : `Optional[${this.value}]`;
  }
}
