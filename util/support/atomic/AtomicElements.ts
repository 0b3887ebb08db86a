import { ArrayIndexOutOfBoundsException } from '../../../lang/ArrayIndexOutOfBoundsException';
import { intArg } from '../../../lang/support/arguments/arguments';
import { isArray } from '../../../lang/support/arguments/arrayArguments';
import { checkIndex } from '../../../lang/support/arguments/textArguments';
import { newArray, type JavaArray } from '../../../lang/support/classes/arrays';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import type { Type } from '../../../lang/support/classes/types';
import { textOf } from '../../../lang/support/text/valueText';
import { update, type Kind } from './kinds';

/** An array of values. `T` is their type as a result, and `In` as an argument. */
export abstract class AtomicElements<T extends In, In, Unary, Binary> extends JavaObject {
  private readonly $elements: JavaArray<T>;

  /** @internal */
  abstract $kind(): Kind<T>;

  protected constructor(component: Type, source: number | ArrayLike<In>, method: string) {
    super();
    this.$elements = newArray(component, isArray(source) ? source.length : intArg(source, method));
    if (isArray(source)) for (let index = 0; index < source.length; index++) this.set(index, source[index]);
  }

  length(): number {
    return this.$elements.length;
  }

  get(index: number): T {
    return this.$elements[this.$index(index)];
  }

  set(index: number, value: In): void {
    this.$elements[this.$index(index)] = this.$kind().read(value, 'set');
  }

  getAndUpdate(index: number, update: Unary): T {
    return this.$update(index, update, 'getAndUpdate')[0];
  }

  updateAndGet(index: number, update: Unary): T {
    return this.$update(index, update, 'updateAndGet')[1];
  }

  getAndAccumulate(index: number, operand: In, combine: Binary): T {
    return this.$update(index, combine, 'getAndAccumulate', operand)[0];
  }

  accumulateAndGet(index: number, operand: In, combine: Binary): T {
    return this.$update(index, combine, 'accumulateAndGet', operand)[1];
  }

  getAndSet(index: number, value: In): T {
    const previous = this.get(index);
    this.set(index, value);
    return previous;
  }

  compareAndSet(index: number, expected: In, value: In): boolean {
    return Object.is(this.compareAndExchange(index, expected, value), this.$kind().read(expected, 'compareAndSet'));
  }

  compareAndExchange(index: number, expected: In, value: In): T {
    const previous = this.get(index);
    if (Object.is(previous, this.$kind().read(expected, 'compareAndExchange'))) this.set(index, value);
    return previous;
  }

  // With one thread, every memory order is the same.

  getPlain(index: number): T {
    return this.get(index);
  }

  getOpaque(index: number): T {
    return this.get(index);
  }

  getAcquire(index: number): T {
    return this.get(index);
  }

  lazySet(index: number, value: In): void {
    this.set(index, value);
  }

  setPlain(index: number, value: In): void {
    this.set(index, value);
  }

  setOpaque(index: number, value: In): void {
    this.set(index, value);
  }

  setRelease(index: number, value: In): void {
    this.set(index, value);
  }

  compareAndExchangeAcquire(index: number, expected: In, value: In): T {
    return this.compareAndExchange(index, expected, value);
  }

  compareAndExchangeRelease(index: number, expected: In, value: In): T {
    return this.compareAndExchange(index, expected, value);
  }

  weakCompareAndSet(index: number, expected: In, value: In): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetPlain(index: number, expected: In, value: In): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetVolatile(index: number, expected: In, value: In): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetAcquire(index: number, expected: In, value: In): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetRelease(index: number, expected: In, value: In): boolean {
    return this.compareAndSet(index, expected, value);
  }

  override toString(): string {
    return `[${Array.from(this.$elements, textOf).join(', ')}]`;
  }

  private $index(value: unknown): number {
    const index = intArg(value, 'get');
    checkIndex(index, this.$elements.length, ArrayIndexOutOfBoundsException);
    return index;
  }

  private $update(index: number, operator: unknown, method: string, ...operands: In[]): [T, T] {
    const cell = { get: () => this.get(index), compareAndSet: this.compareAndSet.bind(this, this.$index(index)) };
    return update<T>(this.$kind(), cell, operator, method, operands);
  }
}
