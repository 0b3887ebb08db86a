import { noValue } from '../internal/messages/arguments';
import { stringHash } from '../internal/stringHash';
import { badArgument, functionArg } from '../lang/support/arguments/arguments';
import { declareClass, isInstanceOf } from '../lang/support/classes/classInfo';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { NoSuchElementException } from './NoSuchElementException';

/** A value or none, as `describeConstable` returns. */
export class Optional<T> extends JavaObject {
  static {
    declareClass(this, 'java.util.Optional');
  }

  private constructor(private readonly value: T | null) {
    super();
  }

  static empty<T>(): Optional<T> {
    return new Optional<T>(null);
  }

  static of<T>(value: T): Optional<T> {
    if (value == null) throw badArgument(value, 'Optional.of', 'a value');
    return new Optional(value);
  }

  static ofNullable<T>(value: T | null | undefined): Optional<T> {
    return new Optional(value ?? null);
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

  orElse<U>(other: U): T | U {
    return this.value ?? other;
  }

  orElseGet<U>(supplier: () => U): T | U {
    return this.value ?? functionArg(supplier, 'Optional.orElseGet')();
  }

  orElseThrow(supplier: () => Error = () => new NoSuchElementException(noValue)): T {
    if (this.value === null) throw functionArg(supplier, 'Optional.orElseThrow')();
    return this.value;
  }

  ifPresent(action: (value: T) => void): void {
    if (this.value !== null) functionArg(action, 'Optional.ifPresent')(this.value);
  }

  filter(predicate: (value: T) => boolean): Optional<T> {
    functionArg(predicate, 'Optional.filter');
    return this.value === null || predicate(this.value) ? this : Optional.empty();
  }

  map<U>(mapper: (value: T) => U | null | undefined): Optional<U> {
    functionArg(mapper, 'Optional.map');
    return Optional.ofNullable(this.value === null ? null : mapper(this.value));
  }

  override equals(other: unknown): boolean {
    if (!isInstanceOf(other, 'java.util.Optional')) return false;
    const theirs = (other as Optional<T>).orElse(null);
    return Object.is(this.value, theirs) || !!(this.value as Partial<JavaObject> | null)?.equals?.(theirs);
  }

  /** The value's own hash. A value without `hashCode` hashes by its text, as in JSweet's output. */
  override hashCode(): number {
    return (this.value as Partial<JavaObject> | null)?.hashCode?.() ?? stringHash(`${this.value ?? ''}`);
  }

  override toString(): string {
    return this.value === null ? 'Optional.empty' : `Optional[${this.value}]`;
  }
}
